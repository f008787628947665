import type { Connection } from "@x/connstr";
import { toIoredisOptions, toRedisOptions, type DriverOptionsInput } from "@x/driver-options/redis";
import type * as Ioredis from "ioredis";
import type * as NodeRedis from "redis";
import { toProtection, type Engine, type Visit } from "./driver.ts";

/** Redis takes a connection with no login, and refuses only its commands. So one is tried. */
async function askRole(send: (command: string) => Promise<unknown>): Promise<string | undefined> {
  await send("PING").catch((error: Error) => {
    // A user who may not ping has logged in all the same.
    if (!error.message.startsWith("NOPERM")) throw error;
  });
  const [role] = (await send("ROLE").catch(() => [])) as unknown[];
  return role === "slave" ? "replica" : role?.toString().replace("master", "primary");
}

function planIoredis(
  Redis: typeof Ioredis.Redis,
  target: Connection,
  input: DriverOptionsInput,
): Visit {
  const options = toIoredisOptions(target, input);
  const { path, host = "localhost", port, username, password, db, tls, connectTimeout } = options;
  const logIn: Visit["logIn"] = () => {
    const once = { retryStrategy: null, enableReadyCheck: false, enableOfflineQueue: true };
    const client = new Redis({ ...options, ...once });
    // A refused login or database is only an event, after which the driver goes on.
    const refused = new Promise<never>((_, reject) => client.on("error", reject));
    return Promise.race([refused, askRole((command) => client.call(command))]).finally(() =>
      client.disconnect(),
    );
  };
  return {
    host: path ?? host,
    isSocket: !!path,
    port: path ? undefined : port,
    user: username ?? "default",
    password,
    database: db ?? 0,
    protection: toProtection(tls),
    timeoutMillis: connectTimeout,
    logIn,
  };
}

function planNodeRedis(
  redis: typeof NodeRedis,
  target: Connection,
  input: DriverOptionsInput,
): Visit {
  const options = toRedisOptions(target, input);
  const { socket, username, password, database } = options;
  const logIn: Visit["logIn"] = async () => {
    const client = redis.createClient({
      ...options,
      socket: { ...socket, reconnectStrategy: false },
    });
    // Each error rejects a call too.
    await client.on("error", () => {}).connect();
    return askRole((command) => client.sendCommand([command])).finally(() => client.disconnect());
  };
  return {
    ...("path" in socket
      ? { host: socket.path, isSocket: true, port: undefined }
      : { host: socket.host, port: socket.port }),
    user: username ?? "default",
    password,
    database: database ?? 0,
    protection: toProtection(socket.tls ? socket : undefined),
    timeoutMillis: socket.connectTimeout,
    logIn,
  };
}

export const REDIS: Engine = {
  title: "Redis",
  drivers: [
    { name: "ioredis", plan: planIoredis },
    { name: "redis", plan: planNodeRedis },
  ],
};
