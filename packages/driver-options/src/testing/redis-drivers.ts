import { Redis } from "ioredis";
import { createClient } from "redis";
import { toIoredisOptions, toRedisOptions, type DriverOptionsInput } from "../redis.ts";

type AskInfo = (url: string, options?: DriverOptionsInput) => Promise<string>;

/** Each connects once, and gives the server's answer to CLIENT INFO. */
export const REDIS_DRIVERS: Record<string, AskInfo> = {
  async ioredis(url, options) {
    const client = new Redis({ ...toIoredisOptions(url, options), retryStrategy: null });
    const failure = new Promise<never>((_, reject) => client.on("error", reject));
    return Promise.race([failure, client.client("INFO")]).finally(() => client.disconnect());
  },
  async "node-redis"(url, options) {
    const { socket, ...others } = toRedisOptions(url, options);
    const client = createClient({ ...others, socket: { ...socket, reconnectStrategy: false } });
    // The error also rejects `connect`.
    await client.on("error", () => undefined).connect();
    return `${await client.sendCommand(["CLIENT", "INFO"]).finally(() => client.destroy())}`;
  },
};
