// How a driver's setup and what a library passes to a constructor come to one client's setup.
import { fail } from "@x/uri-core/shared";
import type pg from "pg";
import { hostOf } from "../config/endpoints.ts";
import { SERVER_TIMEOUTS } from "../config/timeouts.ts";
import type { ConnectionConfig, Endpoint } from "../config/types.ts";
import type { SessionOptions, Startup } from "../session/types.ts";

export interface ClientSetup {
  config: ConnectionConfig;
  session: SessionOptions;
  /** The options that are left to `pg`. */
  pgOptions: pg.PoolConfig & { replication?: string };
}

export interface Login {
  user: string;
  database: string | undefined;
}

/** What all the clients of one driver or pool share. */
export interface DriverSetup extends ClientSetup {
  pg: Pick<typeof pg, "Client" | "Pool" | "defaults">;
  /** The string that the config was resolved from. */
  text: string | undefined;
  /** The config for another user or database. */
  reconfigure(login: Login): ConnectionConfig;
}

const PG_DEFAULT_ADDRESS = { host: "localhost", port: 5432 };

/** What says where or how safely to connect, and `pg` would pass over without a word. */
const UNKNOWN_TO_PG = [
  "ca",
  "cert",
  "key",
  "channel_binding",
  "require_auth",
  "gssencmode",
  "target_session_attrs",
  "hostaddr",
  "dbname",
  "service",
];

/** What `pg` gets for a password, so that it looks for none of its own. */
export const NO_PASSWORD = (): string => "";

/** The `stream` in a pool's options. A plain `pg.Client` would connect with no protection. */
export function refusePlainClient(): never {
  const hint = "Use new pool.Client(pool.options), or connect";
  return fail("INVALID_ARGUMENT", "A plain pg.Client cannot follow this pool's config", hint);
}

/** For tools that read a pool's or a client's options, such as tracers. */
export function describeTarget({ endpoints, user, database }: ConnectionConfig): pg.ClientConfig {
  const first = endpoints[0] as Endpoint;
  return { host: hostOf(first), port: first.port, user, database };
}

function refuseOption(name: string): never {
  const hint = "Leave it out; for another server or other TLS settings, make another driver";
  return fail("INVALID_ARGUMENT", `The option ${name} would bypass the driver's string`, hint);
}

/** A library that takes the host from a `URL` keeps the brackets of an IPv6 address. */
function isSameHost(passed: string, own: string | undefined): boolean {
  return passed === own || passed === `[${own}]`;
}

/** Libraries fill in `pg`'s default address, or copy ours. Any other names another server. */
function checkAddress({ config }: DriverSetup, { host, port }: pg.ClientConfig): void {
  const fits = (address: pg.ClientConfig): boolean =>
    (!host || isSameHost(host, address.host)) && (!port || Number(port) === address.port);
  // MikroORM spells that default as a number.
  const isMikroOrms = host === "127.0.0.1" && Number(port) === PG_DEFAULT_ADDRESS.port;
  if (fits(describeTarget(config)) || fits(PG_DEFAULT_ADDRESS) || isMikroOrms) return;
  refuseOption("host or port");
}

/** Whether an option would put another socket, or other TLS, in the place of the config's. */
function replacesTransport(name: string, value: unknown): boolean {
  if (!value || value === refusePlainClient) return false;
  if (name === "sslnegotiation") return value !== "postgres";
  return /^(ssl|tls|stream$|connection$)/i.test(name);
}

/** One that equals a field of the config passes: a library may have parsed the string itself. */
function contradicts(config: ConnectionConfig, name: string, value: unknown): boolean {
  return UNKNOWN_TO_PG.includes(name) && !!value && value !== Reflect.get(config, name);
}

/** The config for the login that was passed. As to `pg`, an empty name is none. */
function chooseConfig(driver: DriverSetup, passed: pg.ClientConfig): ConnectionConfig {
  const { config } = driver;
  const login = { user: passed.user || config.user, database: passed.database || undefined };
  const same =
    login.user === config.user && (login.database ?? config.database) === config.database;
  return same ? config : driver.reconfigure(login);
}

/** Lays what a library passed to `Client` or `Pool` over the driver's setup. */
export function toClientSetup(
  driver: DriverSetup,
  passed?: string | pg.PoolConfig | null,
): ClientSetup {
  const given: pg.PoolConfig =
    typeof passed === "string" ? { connectionString: passed } : (passed ?? {});
  const { connectionString, host, port, user, database, password, ...rest } = given;
  if (connectionString && connectionString !== driver.text) refuseOption("connectionString");
  checkAddress(driver, { host, port });
  const others = Object.entries(rest).filter(([, value]) => value != null);
  for (const [name, value] of others) {
    if (replacesTransport(name, value) || contradicts(driver.config, name, value))
      refuseOption(name);
  }

  const hasPassword = password && password !== NO_PASSWORD;
  return {
    config: chooseConfig(driver, { user, database }),
    session: hasPassword ? { ...driver.session, password } : driver.session,
    pgOptions: { ...driver.pgOptions, ...Object.fromEntries(others) },
  };
}

export function toStartup(
  config: ConnectionConfig,
  options: ClientSetup["pgOptions"],
  defaults: pg.Defaults,
): Startup {
  const parameters = {
    user: config.user,
    database: config.database,
    application_name:
      options.application_name ?? config.application_name ?? options.fallback_application_name,
    // Prisma takes a pool from another copy of pg for options, and its `options` is an object.
    options: [config.options, options.options]
      .filter((text) => text && typeof text === "string")
      .join(" "),
    replication: options.replication ?? config.replication,
    client_encoding: "UTF8",
    ...config.serverSettings,
    ...Object.fromEntries(SERVER_TIMEOUTS.map((name) => [name, options[name] ?? defaults[name]])),
  };
  const given = Object.entries(parameters).filter(([, value]) => value);
  return Object.fromEntries(given.map(([name, value]) => [name, `${value}`.replaceAll("\0", "")]));
}
