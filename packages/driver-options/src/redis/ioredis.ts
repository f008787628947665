import { flag, milliseconds, seconds, text, whole, zeroAs } from "../casts.ts";
import { readArguments, type DriverOptionsInput } from "../options.ts";
import { readSettings, type Aliases, type Settings } from "../settings.ts";
import type { ClientTls } from "../tls.ts";
import { ALIASES, CLIENT, protocol, SOCKET } from "./shared-settings.ts";
import { readRedisUrl } from "./url.ts";

/** With `null`, a command waits for as long as the server is away. */
function retries(value: string, key: string): number | null {
  return value === "null" ? null : whole(value, key);
}

const timeout = /* @__PURE__ */ zeroAs(undefined, milliseconds);

const KNOWN = {
  ...SOCKET,
  ...CLIENT,
  autoResendUnfulfilledCommands: flag,
  autoResubscribe: flag,
  blockingTimeout: milliseconds,
  commandTimeout: timeout,
  connectionName: text,
  enableAutoPipelining: flag,
  enableOfflineQueue: flag,
  enableReadyCheck: flag,
  keepAlive: milliseconds,
  lazyConnect: flag,
  maxLoadingRetryTime: milliseconds,
  maxRetriesPerRequest: retries,
  protocol,
  readOnly: flag,
  showFriendlyErrorStack: flag,
  socketTimeout: timeout,
  stringNumbers: flag,
};

const IOREDIS_ALIASES: Aliases<typeof KNOWN> = {
  ...ALIASES,
  // Python and Go
  client_name: ["connectionName"],
  socket_timeout: ["commandTimeout", /* @__PURE__ */ zeroAs(undefined, seconds)],
};

export interface IoredisOptions extends Settings<typeof KNOWN> {
  host?: string;
  port?: number;
  /** A Unix socket. */
  path?: string;
  username?: string;
  password?: string;
  db?: number;
  tls?: ClientTls;
}

/**
 * Turns a Redis or Valkey URL into options for ioredis, and for libraries built on it.
 *
 * @example
 * new Redis(toIoredisOptions(process.env.REDIS_URL));
 */
export function toIoredisOptions(
  url: string | undefined,
  options?: DriverOptionsInput,
): IoredisOptions {
  return readArguments(url, options, (context) => {
    const { address, login, db, tls, rest } = readRedisUrl(context);
    return {
      ...address,
      ...login,
      ...(db !== undefined && { db }),
      ...readSettings(rest, KNOWN, IOREDIS_ALIASES, context),
      ...(tls && { tls }),
    };
  });
}
