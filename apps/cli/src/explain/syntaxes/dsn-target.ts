// Where a DSN connects. Each engine's tools have their own ways to say so.
import { parseConnectionString, parseDsn } from "@x/dsn";
import { findEngine, type Engine } from "@x/sslmode/shared";
import { readMysqlDsn, readSqlServerDsn } from "@x/uri-core/internal";
import type { Target } from "../fields.ts";
import { unwrap } from "./syntax.ts";

/** `dialect` is given where the scheme alone would not tell it. */
type Found = Target & { dialect?: string };

function readPlain(uri: string): Found {
  const { user, password, segments } = parseConnectionString(uri);
  // parseDsn also finds a socket in the parameters, but refuses a string with no host at all.
  const result = parseDsn(uri);
  const hosts = result.success ? (result.value.hosts ?? [result.value]) : [];
  return { hosts, user, password, database: segments?.join("/") };
}

/** With no host, the path is a socket. Symfony puts the database after it, and others in the query. */
function readRedis(uri: string): Found {
  const target = readPlain(uri);
  const { params = {} } = parseConnectionString(uri);
  const inQuery = params.db ?? params.database ?? params.virtual_host;
  const path = target.database ?? "";
  if (target.hosts.length > 0 || /^\d*$/.test(path)) {
    return { ...target, database: inQuery ?? target.database };
  }
  const [, socket = path, inPath] = /^(.+\.sock)\/(\d+)$/.exec(path) ?? [];
  return {
    ...target,
    dialect: "redis",
    hosts: [{ host: `/${socket}` }],
    database: inQuery ?? inPath,
  };
}

const READERS: Partial<Record<Engine, (uri: string) => Found>> = {
  mysql: readMysqlDsn,
  redis: readRedis,
  sqlserver: readSqlServerDsn,
};

export function findTarget(uri: string, scheme: string): Found {
  const engine = findEngine(scheme);
  return ((engine && READERS[engine]) ?? readPlain)(unwrap(uri));
}
