import { redis, type Connection, type OptionsOf, type RedisRows } from "@x/engines";
import { toOptions, type Driver, type DriverOptionsInput } from "../options.ts";
import type { ClientTls } from "../tls.ts";
import { readText, toServer } from "./target.ts";

export interface IoredisOptions extends OptionsOf<RedisRows, "ioredis"> {
  host?: string;
  port?: number;
  /** A Unix socket. */
  path?: string;
  username?: string;
  password?: string;
  db?: number;
  tls?: ClientTls;
}

const IOREDIS: Driver<IoredisOptions> = {
  engine: redis,
  columns: ["ioredis"],
  readText,
  write(connection, [settings], context) {
    const { address, login, db, tls } = toServer(connection, context);
    return {
      ...address,
      ...login,
      ...(db !== undefined && { db }),
      ...settings,
      ...(tls && { tls }),
    };
  },
};

/**
 * Turns a Redis or Valkey URL into options for ioredis, and for libraries built on it.
 *
 * @example
 * new Redis(toIoredisOptions(process.env.REDIS_URL));
 */
export function toIoredisOptions(
  url: string | Connection | undefined,
  options?: DriverOptionsInput,
): IoredisOptions {
  return toOptions(IOREDIS, url, options);
}
