import { readTls, writeTls } from "@x/sslmode/shared";
import { percentEncode } from "@x/uri-core";
import { fail, formatQuery, toPairs, writeDsn } from "@x/uri-core/shared";
import type { Connection, Context, Host, Parts } from "../connection.ts";
import type { Engine, Overrides } from "../engine.ts";
import { whole } from "../kinds.ts";
import { findSocket, hasLoneToken, nameHosts, toSocket } from "../url.ts";
import { writeSettings } from "../write.ts";
import { REDIS } from "./table.ts";
import { findTopology, settleTopology } from "./topology.ts";
import { SOCKET_SCHEME, splitUrl, takesScheme } from "./url.ts";

const CHECK_KEY = /cert_?reqs|check_?hostname|verify|unauthorized/i;

/** Symfony puts the database after a socket. */
const SOCKET_AND_DATABASE = /^(.+\.sock)\/(\d+)$/;

/** The hosts, and the number of the database if the URL's path holds one. */
function readPlace(hosts: Host[], parts: Parts, socket?: string): [Host[], string | undefined] {
  const { scheme = "", database: path } = parts;
  const [first] = hosts;
  if (socket) return [[toSocket(socket)], path];
  // With no host, a path such as /run/redis.sock can be nothing but a socket.
  const isSocket = SOCKET_SCHEME.test(scheme) || (!first?.host && !/^[\d/]*$/.test(path ?? ""));
  if (!isSocket || first?.host.startsWith("/")) return [nameHosts(hosts), path];
  if (nameHosts(hosts).some(({ host }) => host !== "localhost") || !path) {
    fail("PARSE_ERROR", "The socket's path is not absolute", "Write unix:///run/redis.sock");
  }
  const [, file = path, number] = SOCKET_AND_DATABASE.exec(path) ?? [];
  return [[{ host: `/${file}` }], number];
}

function readDatabase(inPath: string | undefined, inQuery: string | undefined): string | undefined {
  const given = [inPath?.replace(/\/$/, ""), inQuery].filter((value): value is string => !!value);
  const [first, second = first] = given.map((value) => whole.read(value, "The database"));
  if (first !== second) {
    fail("CONFLICTING_PARAMETERS", "The path and the query name different databases", "Keep one");
  }
  return first?.toString();
}

function warnOfDoubts(connection: Connection, { pairs }: Parts, { warn }: Context): void {
  if (connection.sslMode === "disable" && pairs.some(([key]) => CHECK_KEY.test(key))) {
    const message = "The URL has no TLS, so a setting for it has no effect";
    warn?.({ reason: "IGNORED_PARAMETER", message, hint: "For TLS, write rediss://" });
  }
  if (hasLoneToken(connection)) {
    const message = "The URL has a user name and no password";
    const hint = "If it is the password, as redis-cli would take it, put a : before it";
    warn?.({ reason: "DOUBTFUL_VALUE", message, hint });
  }
}

function settle(connection: Connection, parts: Parts, given: Overrides, context: Context): void {
  const [hosts, inPath] = readPlace(connection.hosts, parts, given.socket);
  connection.hosts = hosts;
  if (connection.sslMode !== "disable" && findSocket(connection)) {
    fail("CONFLICTING_PARAMETERS", "Redis has no TLS on a socket");
  }
  connection.database = readDatabase(inPath, given.database);
  settleTopology(connection, context);
  warnOfDoubts(connection, parts, context);
}

function writeUrl(connection: Connection, context: Context): string {
  const { sslMode = "disable" } = connection;
  const { scheme = "rediss", params: tls = { sslmode: sslMode } } =
    writeTls("redis", sslMode) ?? {};
  const socket = findSocket(connection);
  const { topology: stated, masterName, ...others } = connection.settings;
  const topology = findTopology(connection);
  // Any other name could pass for a database, or for more of the path.
  const inPath = /^[a-z][\w.-]*$/i.test(masterName ?? "") ? masterName : undefined;
  const inQuery = { ...(!inPath && { masterName }), ...others };
  const settings = writeSettings(redis, "uri", { ...connection, settings: inQuery }, context);
  // A certificate would turn TLS on.
  const isOff = sslMode === "disable" && Object.keys(settings).some((key) => key.startsWith("ssl"));
  const params = {
    ...(socket && { path: socket }),
    ...(isOff ? { ssl: "false" } : tls),
    ...settings,
  };
  const hosts = socket ? [{ host: "localhost" }] : connection.hosts;
  const { user, password, database } = connection;
  const start = { scheme: topology ? `${scheme}+${topology}` : scheme, user, password, hosts };
  const path = [inPath, database].map((part) => (part ? `/${percentEncode(part)}` : "")).join("");
  return writeDsn({ ...start, params: {} }) + path + formatQuery(toPairs(params));
}

export const redis: Engine = {
  ...REDIS,
  name: "redis",
  drivers: [
    ["ioredis", "redisTopology"],
    ["nodeRedis", "nodeRedisSocket", "redisTopology"],
  ],
  takesScheme,
  splitUrl,
  readTls: (pairs, { scheme }) => readTls("redis", pairs, scheme),
  settle,
  writeUrl,
};
