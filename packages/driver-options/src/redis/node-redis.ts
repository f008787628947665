import { flag, milliseconds, text, whole } from "../casts.ts";
import { readArguments, type DriverOptionsInput } from "../options.ts";
import { readSettings, splitSettings, type Aliases, type Settings } from "../settings.ts";
import type { ClientTls } from "../tls.ts";
import { ALIASES, CLIENT, protocol, SOCKET } from "./shared-settings.ts";
import { readRedisUrl, type RedisUrl } from "./url.ts";

const SOCKET_OPTIONS = {
  ...SOCKET,
  keepAlive: flag,
  keepAliveInitialDelay: milliseconds,
  socketTimeout: milliseconds,
};

const CLIENT_OPTIONS = {
  ...CLIENT,
  commandsQueueMaxLength: whole,
  disableOfflineQueue: flag,
  name: text,
  pingInterval: milliseconds,
  readonly: flag,
  RESP: protocol,
};

const KNOWN = { ...SOCKET_OPTIONS, ...CLIENT_OPTIONS };

const NODE_REDIS_ALIASES: Aliases<typeof KNOWN> = {
  ...ALIASES,
  // ioredis, Python and Go
  client_name: ["name"],
  connectionName: ["name"],
  protocol: ["RESP"],
};

type Transport =
  | { path: string; tls: false }
  | { host: string; port: number; tls: false }
  | ({ host: string; port: number; tls: true } & ClientTls);

export interface RedisOptions extends Settings<typeof CLIENT_OPTIONS> {
  socket: Transport & Settings<typeof SOCKET_OPTIONS>;
  username?: string;
  password?: string;
  database?: number;
}

function toTransport({ address, tls }: RedisUrl): Transport {
  return tls && "host" in address ? { ...address, ...tls, tls: true } : { ...address, tls: false };
}

/**
 * Turns a Redis or Valkey URL into options for `createClient` of node-redis.
 *
 * @example
 * await createClient(toRedisOptions(process.env.REDIS_URL)).connect();
 */
export function toRedisOptions(
  url: string | undefined,
  options?: DriverOptionsInput,
): RedisOptions {
  return readArguments(url, options, (context) => {
    const read = readRedisUrl(context);
    const { address, login, db, rest } = read;
    const settings = readSettings(rest, KNOWN, NODE_REDIS_ALIASES, context);
    const [socket, client] = splitSettings(settings, SOCKET_OPTIONS);
    // To ask for these notifications, node-redis 6 may look up a socket or an IPv6 host as a name.
    const hasNoName = "path" in address || address.host.includes(":");
    return {
      socket: { ...toTransport(read), ...socket },
      ...login,
      // With no password it would stay the default user. A user who needs none takes any.
      ...(login.password === "" && { password: "nopass" }),
      ...(db !== undefined && { database: db }),
      ...(hasNoName && { maintNotifications: "disabled" }),
      ...client,
    };
  });
}
