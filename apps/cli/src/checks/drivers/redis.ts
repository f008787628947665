import type { Connection } from "@x/connstr";
import {
  toIoredisOptions,
  toRedisOptions,
  toRedisSentinelOptions,
  type DriverOptionsInput,
} from "@x/driver-options/redis";
import type * as Ioredis from "ioredis";
import type { EventEmitter } from "node:events";
import type * as NodeRedis from "redis";
import { toProtection, type Engine, type Visit } from "./driver.ts";

/** One try, with nothing waited for. */
const IOREDIS_ONCE = {
  retryStrategy: null,
  sentinelRetryStrategy: () => null,
  enableReadyCheck: false,
  enableOfflineQueue: true,
};

/** Redis takes a connection with no login, and refuses only its commands. So one is tried. */
async function askRole(send: (command: string) => Promise<unknown>): Promise<string | undefined> {
  await send("PING").catch((error: Error) => {
    // A user who may not ping has logged in all the same.
    if (!error.message.startsWith("NOPERM")) throw error;
  });
  const [role] = (await send("ROLE").catch(() => [])) as unknown[];
  return role === "slave" ? "replica" : role?.toString().replace("master", "primary");
}

type Place = { path: string } | { host: string; port: number };

/** Where a driver's options hold what every visit needs. */
interface Parts {
  place: Place;
  username?: string | undefined;
  password?: string | undefined;
  database: number | undefined;
  tls: { rejectUnauthorized: boolean } | undefined;
  timeoutMillis: number | undefined;
}

function describe({
  place,
  username,
  password,
  database,
  tls,
  timeoutMillis,
}: Parts): Omit<Visit, "logIn"> {
  const address =
    "path" in place
      ? { host: place.path, isSocket: true, port: undefined }
      : { host: place.host, port: place.port };
  const login = { user: username ?? "default", password, database: database ?? 0 };
  return { ...address, ...login, protection: toProtection(tls), timeoutMillis };
}

/** A cluster's seed is checked as the server that it is. */
function asServer(target: Connection): Connection {
  const { topology, ...settings } = target.settings;
  return topology === "cluster" ? { ...target, settings } : target;
}

/** A refused login or database is only an event, after which a driver goes on. */
function whenRefused(client: EventEmitter): Promise<never> {
  return new Promise((_, reject) => client.on("error", reject));
}

function planIoredis(
  Redis: typeof Ioredis.Redis,
  target: Connection,
  input: DriverOptionsInput,
): Visit {
  const options = toIoredisOptions(asServer(target), input);
  const logIn: Visit["logIn"] = () => {
    const client = new Redis({ ...options, ...IOREDIS_ONCE });
    const role = askRole((command) => client.call(command));
    return Promise.race([whenRefused(client), role]).finally(() => client.disconnect());
  };
  const { sentinels, db: database, tls, connectTimeout: timeoutMillis } = options;
  const place = sentinels?.[0] ?? (options as Place);
  return { ...describe({ ...options, place, database, tls, timeoutMillis }), logIn };
}

function planNodeRedisServer(
  redis: typeof NodeRedis,
  target: Connection,
  input: DriverOptionsInput,
): Visit {
  const options = toRedisOptions(asServer(target), input);
  const { socket, database } = options;
  const logIn: Visit["logIn"] = async () => {
    const client = redis.createClient({
      ...options,
      socket: { ...socket, reconnectStrategy: false },
    });
    // Each error rejects a call too.
    await client.on("error", () => {}).connect();
    return askRole((command) => client.sendCommand([command])).finally(() => client.disconnect());
  };
  const tls = socket.tls ? socket : undefined;
  const timeoutMillis = socket.connectTimeout;
  return { ...describe({ ...options, place: socket, database, tls, timeoutMillis }), logIn };
}

function planNodeRedisSentinel(
  redis: typeof NodeRedis,
  target: Connection,
  input: DriverOptionsInput,
): Visit {
  const options = toRedisSentinelOptions(target, input);
  const logIn: Visit["logIn"] = () => {
    const client = redis.createSentinel({ ...options, passthroughClientErrorEvents: true });
    const role = client
      .connect()
      .then(() => askRole((command) => client.sendCommand(false, [command])));
    return Promise.race([whenRefused(client), role]).finally(
      () => void client.destroy().catch(() => {}),
    );
  };
  const { socket, database, ...login } = options.nodeClientOptions;
  const place = options.sentinelRootNodes[0] as Place;
  const tls = socket.tls ? socket : undefined;
  const timeoutMillis = socket.connectTimeout;
  return { ...describe({ ...login, place, database, tls, timeoutMillis }), logIn };
}

function planNodeRedis(
  redis: typeof NodeRedis,
  target: Connection,
  input: DriverOptionsInput,
): Visit {
  const plan = target.settings.masterName ? planNodeRedisSentinel : planNodeRedisServer;
  return plan(redis, target, input);
}

export const REDIS: Engine = {
  title: "Redis",
  drivers: [
    { name: "ioredis", plan: planIoredis },
    { name: "redis", plan: planNodeRedis },
  ],
};
