// The options of `pg` that a string's own keys stand for. Those given in code win over them.
import { withoutUndefined } from "@x/uri-core/shared";
import type pg from "pg";
import { readDriverSettings, toServerTimeouts } from "../config/driver-keys.ts";
import type { ConnectionConfig } from "../config/types.ts";
import { refusePlainClient, type DriverSetup } from "./client-setup.ts";

export function readClientOptions({ extras }: ConnectionConfig): pg.ClientConfig {
  const settings = readDriverSettings(extras);
  return withoutUndefined({ ...toServerTimeouts(settings), query_timeout: settings.queryMillis });
}

export function readPoolOptions({ extras }: ConnectionConfig): pg.PoolConfig {
  const settings = readDriverSettings(extras);
  return withoutUndefined({
    max: settings.maxConnections,
    min: settings.minConnections,
    connectionTimeoutMillis: settings.queueMillis,
    idleTimeoutMillis: settings.idleMillis,
    maxLifetimeSeconds: settings.lifetimeMillis && settings.lifetimeMillis / 1000,
  });
}

/** Gives a function to call for each client. It warns, once, if the string sizes a pool that is not there. */
export function watchForUnusedPoolKeys({
  config,
  session,
}: DriverSetup): (given?: string | pg.ClientConfig) => void {
  let isDue = Object.keys(readPoolOptions(config)).length > 0;
  return (given) => {
    if (!isDue || (given as pg.ClientConfig | undefined)?.stream === refusePlainClient) return;
    isDue = false;
    session.onWarning?.({
      reason: "IGNORED_PARAMETER",
      message: "The string's settings for a pool have no effect on a single client",
      hint: "Use createPool, or size the library's own pool in its options",
    });
  };
}
