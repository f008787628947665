import { assertObject, fail, findNearMiss } from "@x/uri-core/internal";
import pg from "pg";
import { asConfig } from "../config/create.ts";
import { resolveConnection, type ResolveOptions } from "../config/resolve.ts";
import type { ConfigFields, ConnectionConfig } from "../config/types.ts";
import { KEYWORD_NAMES } from "../keyword-names.ts";
import type { SessionOptions } from "../session/types.ts";
import { createClientClass, describeTarget } from "./client.ts";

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

/** Options of `pg` that are, or look like, keywords of libpq. */
const SHARED = [
  "application_name",
  "fallback_application_name",
  "options",
  "client_encoding",
  "keepAlive",
];

/** How to resolve a string, how to log in, and the other options of `pg.Client`. */
export interface ConnectOptions
  extends ResolveOptions, SessionOptions, Omit<pg.ClientConfig, Taken> {}

/** `ConnectOptions`, and the options of `pg.Pool`. */
export interface PoolOptions extends ResolveOptions, SessionOptions, Omit<pg.PoolConfig, Taken> {}

/** A string to resolve, a config or its fields, or nothing for the environment alone. */
export type Connectable = string | ConnectionConfig | ConfigFields | undefined;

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

function rejectBypass(driver: object): void {
  for (const [name, value] of Object.entries(driver)) {
    if (value === undefined || SHARED.includes(name)) continue;
    // pg would pass over sslmode or channelBinding without a word.
    const keyword = /^(ssl|tls)/i.test(name) || findNearMiss(name, KEYWORD_NAMES);
    if (!keyword && !TAKEN.some((taken) => taken === name)) continue;
    const hint = "Use the string, overrides or ca";
    fail("INVALID_ARGUMENT", `The option ${name} would bypass the config`, hint);
  }
}

/** The options for `pg`, with the client class that follows the config. */
function prepare(
  target: Connectable,
  options: PoolOptions,
): Omit<pg.PoolConfig, "Client"> & { Client: ReturnType<typeof createClientClass> } {
  assertObject(options, "Options");
  const { env, libpq, defaultSslMode, overrides, onWarning, ca, password, onStep, ...driver } =
    options;
  rejectBypass(driver);
  const config = toConfig(target, options);
  const Client = createClientClass(config, { env, onWarning, ca, password, onStep });
  return { ...driver, ...describeTarget(config), Client };
}

/** A plain `pg.Client` made from a pool's options would connect with none of its protection. */
function refusePlainClient(): never {
  const hint = "Use new pool.Client(pool.options), or connect";
  return fail("INVALID_ARGUMENT", "A plain pg.Client cannot follow this pool's config", hint);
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
  const { Client, ...driver } = prepare(target, options);
  const client = new Client(driver);
  await client.connect();
  return client;
}

/** A `pg.Pool` that makes each of its connections as `connect` does, choosing a host anew. */
export function createPool(target?: Connectable, options: PoolOptions = {}): pg.Pool {
  return new pg.Pool({ ...prepare(target, options), stream: refusePlainClient });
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
