export type { Connection } from "@x/engines";
export type { SslMode } from "@x/sslmode";
export { ConnectionStringError } from "@x/uri-core";
export type { ConnectionStringWarning, ErrorReason } from "@x/uri-core";
export type { DriverOptionsInput } from "./options.ts";
export { toIoredisOptions, type IoredisOptions } from "./redis/ioredis.ts";
export { toRedisOptions, type RedisOptions } from "./redis/node-redis.ts";
