import { readTls } from "@x/sslmode/shared";
import { fail, lookUp, overrideHosts, readDsn, toPairs } from "@x/uri-core/shared";
import type { Address, DsnParts } from "@x/uri-core/shared";
import { whole } from "../casts.ts";
import type { Context } from "../options.ts";
import type { Pair } from "../settings.ts";
import { checkRepeats, readScheme, takeOneHost, warnOfPlaceholders } from "../target.ts";
import { loadTls, toClientTls, type ClientTls } from "../tls.ts";

export type RedisAddress = { host: string; port: number } | { path: string };

export interface RedisUrl {
  address: RedisAddress;
  login: { username?: string; password?: string };
  db: number | undefined;
  tls: ClientTls | undefined;
  rest: Pair[];
}

type Field = "host" | "port" | "path" | "db" | "username";
type Fields = Partial<Record<Field, string>>;

const NETWORK_SCHEME = /^((redis|valkey)s?|redis\+(ssl|tls))$/;
const SOCKET_SCHEME = /^((redis|valkey)[+-])?(unix|socket)$/;
const CHECK_KEY = /cert_?reqs|check_?hostname|verify|unauthorized/i;
const SCHEME_HINT = "Pass a redis://, rediss:// or unix:// URL of one server";

/** The parameters that say where to connect, and as whom. */
const FIELDS: Record<string, Field> = {
  host: "host",
  port: "port",
  path: "path",
  socket: "path",
  db: "db",
  database: "db",
  // Celery
  virtual_host: "db",
  username: "username",
};

function takeFields(params: DsnParts["params"]): [Fields, Pair[]] {
  const fields: Fields = {};
  const others: Pair[] = [];
  for (const [key, value] of toPairs(params)) {
    const field = lookUp(FIELDS, key);
    if (!field) others.push([key, value]);
    else if (value) fields[field] = value;
  }
  return [fields, others];
}

/** With no host, a path such as /run/redis.sock can be nothing but a socket. */
function isPathASocket(scheme: string, hosts: Address[], path = ""): boolean {
  const isNumber = /^[\d/]*$/.test(path);
  return SOCKET_SCHEME.test(scheme) || (!hosts[0]?.host && !isNumber);
}

/** The address, and the number of the database if the URL's path is one. */
function readAddress(dsn: DsnParts, fields: Fields): [RedisAddress, db?: string | undefined] {
  const { scheme, database: path } = dsn;
  const hosts = overrideHosts(dsn.hosts, fields.host, fields.port);
  const { host, port = 6379 } = takeOneHost(hosts, "Use the driver's Cluster or Sentinel class");
  if (fields.path) return [{ path: fields.path }, path];
  if (host.startsWith("/")) return [{ path: host }, path];
  if (!isPathASocket(scheme, hosts, path)) return [{ host, port }, path];
  if (host !== "localhost" || !path) {
    fail("PARSE_ERROR", "The socket's path is not absolute", "Write unix:///run/redis.sock");
  }
  return [{ path: `/${path}` }];
}

function readDatabase(inPath: string | undefined, inQuery: string | undefined): number | undefined {
  const given = [inPath?.replace(/\/$/, ""), inQuery].filter((value): value is string => !!value);
  const [first, second = first] = given.map((value) => whole(value, "The database"));
  if (first !== second) {
    fail("CONFLICTING_PARAMETERS", "The path and the query name different databases", "Keep one");
  }
  return first;
}

function readLogin(dsn: DsnParts, fields: Fields, context: Context): RedisUrl["login"] {
  const { username = dsn.user } = fields;
  const { password } = dsn;
  warnOfPlaceholders({ user: username, password }, context);
  if (!username) return password ? { password } : {};
  if (password === undefined) {
    context.warn?.({
      reason: "DOUBTFUL_VALUE",
      message: "The URL has a user name and no password",
      hint: "If it is the password, as redis-cli would take it, put a : before it",
    });
  }
  return { username, password: password ?? "" };
}

/** For a URL without TLS. Neither a waived check nor `defaultSslMode` turns it on. */
function warnOfIdleTlsSettings(params: Pair[], { options, warn }: Context): void {
  const waivesCheck = params.some(([key]) => CHECK_KEY.test(key));
  if (!waivesCheck && (options.defaultSslMode ?? "disable") === "disable") return;
  const message = "The URL has no TLS, so a setting for it has no effect";
  warn?.({ reason: "IGNORED_PARAMETER", message, hint: "For TLS, write rediss://" });
}

export function readRedisUrl(context: Context): RedisUrl {
  const isKnown = (name: string): boolean => NETWORK_SCHEME.test(name) || SOCKET_SCHEME.test(name);
  const scheme = readScheme(context.text, isKnown, SCHEME_HINT);
  // A socket's URL may leave out the empty authority.
  const dsn = readDsn(context.text.replace(/^([\w+]+:)(?=\/[^/])/, "$1//"));
  checkRepeats(dsn, context);
  const [fields, params] = takeFields(dsn.params);
  const [address, inPath] = readAddress(dsn, fields);

  const stated = readTls("redis", params, scheme);
  const { mode = "disable" } = stated;
  const host = "host" in address ? address.host : "";
  if (mode === "disable") warnOfIdleTlsSettings(params, context);
  else if (!host) fail("CONFLICTING_PARAMETERS", "Redis has no TLS on a socket");
  const tls = loadTls(mode, stated, host, context);
  return {
    address,
    login: readLogin(dsn, fields, context),
    db: readDatabase(inPath, fields.db),
    tls: tls && toClientTls(tls),
    rest: stated.rest,
  };
}
