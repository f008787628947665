import { redis, type Connection, type OptionsOf, type RedisRows } from "@x/engines";
import { toOptions, type Driver, type DriverOptionsInput } from "../options.ts";
import type { ClientTls } from "../tls.ts";
import { readText, toServer, type RedisServer } from "./target.ts";

type Transport =
  | { path: string; tls: false }
  | { host: string; port: number; tls: false }
  | ({ host: string; port: number; tls: true } & ClientTls);

export interface RedisOptions extends OptionsOf<RedisRows, "nodeRedis"> {
  socket: Transport & OptionsOf<RedisRows, "nodeRedisSocket">;
  username?: string;
  password?: string;
  database?: number;
}

function toTransport({ address, tls }: RedisServer): Transport {
  return tls && "host" in address ? { ...address, ...tls, tls: true } : { ...address, tls: false };
}

const NODE_REDIS: Driver<RedisOptions> = {
  engine: redis,
  columns: ["nodeRedis", "nodeRedisSocket"],
  readText,
  write(connection, [client, socket], context) {
    const server = toServer(connection, context);
    const { address, login, db } = server;
    // To ask for these notifications, node-redis 6 may look up a socket or an IPv6 host as a name.
    const hasNoName = "path" in address || address.host.includes(":");
    return {
      socket: { ...toTransport(server), ...socket },
      ...login,
      // With no password it would stay the default user. A user who needs none takes any.
      ...(login.password === "" && { password: "nopass" }),
      ...(db !== undefined && { database: db }),
      ...(hasNoName && { maintNotifications: "disabled" }),
      ...client,
    };
  },
};

/**
 * Turns a Redis or Valkey URL into options for `createClient` of node-redis.
 *
 * @example
 * await createClient(toRedisOptions(process.env.REDIS_URL)).connect();
 */
export function toRedisOptions(
  url: string | Connection | undefined,
  options?: DriverOptionsInput,
): RedisOptions {
  return toOptions(NODE_REDIS, url, options);
}
