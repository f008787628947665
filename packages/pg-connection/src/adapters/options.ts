// The options of `connect` and its kin, and how they are parted among those who need them.
import { assertObject, fail, findNearMiss, withoutUndefined } from "@x/uri-core/shared";
import type pg from "pg";
import { asConfig } from "../config/create.ts";
import { resolveConnection, type ResolveOptions } from "../config/resolve.ts";
import type { ConfigFields, ConnectionConfig } from "../config/types.ts";
import { KEYWORD_NAMES } from "../keyword-names.ts";
import type { SessionOptions } from "../session/types.ts";
import type { DriverSetup, Login } from "./client-setup.ts";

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

/** Options of Node's TLS that people put beside `ca`, and the keyword that does their job. */
const NODE_TLS_OPTIONS: Record<string, string> = {
  passphrase: "sslpassword",
  pfx: "sslidentity",
  crl: "sslcrl",
  servername: "host with hostaddr",
  rejectUnauthorized: "sslmode",
  checkServerIdentity: "sslmode",
  minVersion: "ssl_min_protocol_version",
  maxVersion: "ssl_max_protocol_version",
};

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

function rejectBypass(name: string): void {
  if (SHARED.includes(name)) return;
  // pg would pass over sslmode or channelBinding without a word.
  const keyword = /^(ssl|tls)/i.test(name) || findNearMiss(name, KEYWORD_NAMES);
  if (keyword || TAKEN.some((taken) => taken === name)) {
    const hint = "Use the string, overrides, ca, cert or key";
    fail("INVALID_ARGUMENT", `The option ${name} would bypass the config`, hint);
  }
}

/** The options that `pg` gets. A logged pool shows them, so a `passphrase` or `pfx` is left out. */
function toPgOptions(given: pg.PoolConfig, { onWarning }: SessionOptions): pg.PoolConfig {
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(withoutUndefined(given))) {
    rejectBypass(name);
    if (Object.hasOwn(NODE_TLS_OPTIONS, name)) {
      const hint = `Use ${NODE_TLS_OPTIONS[name]}, in the string or in overrides`;
      onWarning?.({
        reason: "IGNORED_PARAMETER",
        message: `The option ${name} has no effect`,
        hint,
      });
    } else {
      options[name] = value;
    }
  }
  return options;
}

/** A string is resolved anew, since the passfile may have another line for this login. */
function reconfigure(
  target: Connectable,
  options: ResolveOptions,
  config: ConnectionConfig,
  login: Login,
): ConnectionConfig {
  const changes = withoutUndefined(login);
  if (typeof target === "object") {
    const copy = Object.getOwnPropertyDescriptors(config);
    return Object.create(Object.prototype, {
      ...copy,
      ...Object.getOwnPropertyDescriptors(changes),
    });
  }
  return resolveConnection(target, { ...options, overrides: { ...options.overrides, ...changes } });
}

export function toDriverSetup(
  target: Connectable,
  options: PoolOptions,
  module: DriverSetup["pg"],
): DriverSetup {
  assertObject(options, "Options");
  const {
    env,
    libpq,
    defaultSslMode,
    overrides,
    onWarning,
    ca,
    cert,
    key,
    password,
    onStep,
    ...rest
  } = options;
  const session = { env, onWarning, ca, cert, key, password, onStep };
  const pgOptions = toPgOptions(rest, session);
  const config = toConfig(target, options);
  // A copy, so that a later change to the environment cannot send a client to another server.
  const resolving = { env: { ...(env ?? process.env) }, libpq, defaultSslMode, overrides };
  // A pool asks for each new client, and must not find the files changed or gone by then.
  const logins = new Map<string, ConnectionConfig>();
  return {
    config,
    session,
    pgOptions,
    pg: module,
    text: typeof target === "string" ? target : undefined,
    reconfigure(login) {
      const name = JSON.stringify(login);
      const known = logins.get(name) ?? reconfigure(target, resolving, config, login);
      logins.set(name, known);
      return known;
    },
  };
}
