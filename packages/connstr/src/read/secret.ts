// A managed secret's JSON, such as Amazon's: `{"engine":"postgres","host":…,"username":…}`.
import type { AdoDialect } from "@x/ado";
import { ENGINES, findEngineOf, toConnection } from "@x/engines";
import type { Connection, Context, Engine, Pair, Role } from "@x/engines";
import { assertWellFormed, fail, lookUp, simplifyKey, toHost } from "@x/uri-core/shared";
import { UnquotableError } from "./foreign.ts";

/** By simplified key. */
const FIELDS: Record<string, Exclude<Role, "socket"> | "engine"> = {
  engine: "engine",
  host: "host",
  hostname: "host",
  port: "port",
  dbname: "database",
  database: "database",
  username: "user",
  user: "user",
  password: "password",
};

/** These tell about the secret, and not how to connect. */
const ABOUT_THE_SECRET = /^(db(instance|cluster)identifier|masterarn)$/;

/** Amazon's names, such as `aurora-postgresql` and `sqlserver-ee`. The group is a scheme. */
const AMAZON_ENGINE = /^(?:aurora-|custom-)?([a-z]+)(?:-[\w-]+)?$/;

function refuse(reason: "PARSE_ERROR" | "AMBIGUOUS_DIALECT", message: string, hint: string): never {
  throw new UnquotableError(reason, message, { hint });
}

function parse(text: string): Pair[] {
  let entries: [string, unknown][];
  try {
    entries = Object.entries(JSON.parse(text) as object);
  } catch {
    // The parser's own message quotes the text.
    return refuse("PARSE_ERROR", "The text starts as JSON does, but is not JSON", "Pass all of it");
  }
  if (entries.some(([, value]) => value && typeof value === "object")) {
    const hint = "Pass the string in it, or an object of engine, host, port, username and password";
    refuse("PARSE_ERROR", "This is JSON, but not a database's secret", hint);
  }
  const pairs = entries.flatMap(([key, value]): Pair[] =>
    value === null ? [] : [[key, `${value}`]],
  );
  for (const part of pairs.flat()) assertWellFormed(part, "A field");
  return pairs;
}

function chooseEngine(name: string | undefined, dialect: AdoDialect | undefined): Engine {
  const scheme = AMAZON_ENGINE.exec(name?.toLowerCase() ?? "")?.[1]?.replace(/^aurora$/, "mysql");
  const engine = name ? findEngineOf(scheme ?? "") : lookUp(ENGINES, dialect ?? "");
  if (engine && dialect && engine.name !== dialect) {
    fail("CONFLICTING_PARAMETERS", `dialect is ${dialect}, but the secret is for ${engine.name}`);
  }
  if (engine) return engine;
  if (name) fail("UNSUPPORTED_SCHEME", "The secret's engine is not a known one");
  const hint = "Give the dialect option: sqlserver, postgresql, mysql";
  return refuse("AMBIGUOUS_DIALECT", "The secret does not tell which database it is for", hint);
}

export function readSecret(context: Context, dialect?: AdoDialect): Connection {
  const fields: Partial<Record<(typeof FIELDS)[string], string>> = {};
  const pairs = parse(context.text).filter(([key, value]) => {
    const field = lookUp(FIELDS, simplifyKey(key));
    if (field && (fields[field] ??= value) !== value) {
      fail("CONFLICTING_PARAMETERS", `The secret has two values for the ${field}`, "Keep one");
    }
    return !field && !ABOUT_THE_SECRET.test(simplifyKey(key));
  });
  const { engine: name, host, port, ...login } = fields;
  if (!host) {
    const hint = "Pass the string in it; or add host to a secret that has only the login";
    refuse("PARSE_ERROR", "This is JSON, but it names no host", hint);
  }
  const flavor = name?.toLowerCase() === "mariadb" ? "mariadb" : undefined;
  const hosts = [toHost(host, port || undefined)];
  const parts = { syntax: "json", dialect: "uri", flavor, hosts, ...login, pairs } as const;
  return toConnection(chooseEngine(name, dialect), parts, context);
}
