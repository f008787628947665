import { assertObject, fail } from "@x/uri-core/internal";
import pg from "pg";
import { asConfig } from "../config/create.ts";
import { resolveConnection, type ResolveOptions } from "../config/resolve.ts";
import type { ConnectionConfig } from "../config/types.ts";
import type { SessionOptions } from "../session/types.ts";
import { createClientClass } from "./client.ts";

/** Options of `pg` that would say where or how safely to connect. That is the config's job. */
const TAKEN = [
  "connectionString",
  "host",
  "port",
  "user",
  "database",
  "ssl",
  "sslnegotiation",
  "enableChannelBinding",
  "stream",
  "Client",
] as const;

type Taken = (typeof TAKEN)[number] | "password";

/** How to resolve a string, how to log in, and the other options of `pg.Client`. */
export interface ConnectOptions
  extends ResolveOptions, SessionOptions, Omit<pg.ClientConfig, Taken> {}

/** `ConnectOptions`, and the options of `pg.Pool`. */
export interface PoolOptions extends ResolveOptions, SessionOptions, Omit<pg.PoolConfig, Taken> {}

/** A string to resolve, a config, or nothing for the environment alone. */
export type Connectable = string | ConnectionConfig | undefined;

export function toConfig(target: Connectable, options: ResolveOptions): ConnectionConfig {
  if (typeof target === "string" || target === undefined) return resolveConnection(target, options);
  if (options.overrides ?? options.defaultSslMode) {
    fail(
      "INVALID_ARGUMENT",
      "A config is already resolved, so overrides and defaultSslMode do not apply",
    );
  }
  return asConfig(target);
}

/** The client class for a target, and the options that are left for `pg`. */
function prepare(
  target: Connectable,
  options: PoolOptions,
): [ReturnType<typeof createClientClass>, pg.PoolConfig] {
  assertObject(options, "Options");
  const { env, libpq, defaultSslMode, overrides, onWarning, ca, password, onStep, ...driver } =
    options;
  const taken = TAKEN.find((name) => (driver as pg.PoolConfig)[name] !== undefined);
  if (taken) {
    fail(
      "INVALID_ARGUMENT",
      `The option ${taken} would bypass the config`,
      "Use the string, overrides or ca",
    );
  }
  const config = toConfig(target, options);
  return [createClientClass(config, { env, onWarning, ca, password, onStep }), driver];
}

/**
 * A connected `pg.Client`, on the server that `psql` would reach and with the same protection.
 *
 * @example
 * const client = await connect(process.env.DATABASE_URL);
 */
export async function connect(
  target?: Connectable,
  options: ConnectOptions = {},
): Promise<pg.Client> {
  const [Client, driver] = prepare(target, options);
  const client = new Client(driver);
  await client.connect();
  return client;
}

/** A `pg.Pool` that makes each of its connections as `connect` does, choosing a host anew. */
export function createPool(target?: Connectable, options: PoolOptions = {}): pg.Pool {
  const [Client, driver] = prepare(target, options);
  return new pg.Pool({ ...driver, Client });
}

/** Connects, calls `work`, and closes the connection whatever happens. */
export async function withConnection<Result>(
  target: Connectable,
  work: (client: pg.Client) => Result | Promise<Result>,
  options?: ConnectOptions,
): Promise<Result> {
  if (typeof work !== "function")
    fail("INVALID_ARGUMENT", "The second argument must be a function");
  const client = await connect(target, options);
  // A lost connection also fails the next query, which is where `work` learns of it.
  client.on("error", () => {});
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
