// Each engine's tools have their own parameters for where to connect. These readers apply them.
import { readAddress, readHost, type Address } from "../connection/hosts.ts";
import type { Span } from "../connection/lists.ts";
import { findPostgresAlias, quoteSchema, splitSocketPath } from "../connection/postgres-names.ts";
import { findTargetPart } from "../connection/target-names.ts";
import { fail } from "../error.ts";
import { simplifyKey } from "../simplify-key.ts";
import { overrideHosts, readDsn, type DsnParts } from "./dsn.ts";
import { lookUp, toPairs, type Settings } from "./tables.ts";
import { refuse } from "./untranslatable.ts";

type Field = "host" | "port" | "socket" | "instance" | "database" | "user" | "password";

// The keys of these tables are simplified.

const MYSQL_FIELDS: Record<string, Field> = {
  host: "host",
  port: "port",
  socket: "socket",
  socketpath: "socket",
  unixsocket: "socket",
  database: "database",
  db: "database",
};

const SQL_SERVER_FIELDS: Record<string, Field> = {
  server: "host",
  servername: "host",
  host: "host",
  port: "port",
  portnumber: "port",
  instance: "instance",
  instancename: "instance",
  database: "database",
  databasename: "database",
  initialcatalog: "database",
  user: "user",
  username: "user",
  userid: "user",
  uid: "user",
  password: "password",
  pwd: "password",
};

/** The parameters for which `findField` has a name, under that name, and the others. */
function takeFields<Name extends string>(
  params: Settings,
  findField: (key: string) => Name | undefined,
): [Partial<Record<Name, string>>, Settings] {
  const fields: Partial<Record<Name, string>> = {};
  const others = toPairs(params).filter(([key, value]) => {
    const field = findField(key);
    if (field) fields[field] = value;
    return !field;
  });
  return [fields, Object.fromEntries(others)];
}

function findIn(table: Record<string, Field>): (key: string) => Field | undefined {
  return (key) => lookUp(table, simplifyKey(key));
}

/** Refuses a parameter such as `server=`, if a default would take the place of what it names. */
function checkTarget<Dsn extends DsnParts>(dsn: Dsn): Dsn {
  const given = { ...dsn.hosts[0], ...dsn };
  const lost = Object.keys(dsn.params)
    .map(findTargetPart)
    .find((part) => part && !given[part]);
  if (!lost) return dsn;
  const hint = "Put it in its place: user:password@host:port/database";
  return refuse(`Another tool's setting for the ${lost}`, hint);
}

function chooseSearchPath(schema?: string, searchPath?: string): string | undefined {
  const ofSchema = schema && quoteSchema(schema);
  if (ofSchema && searchPath && ofSchema !== searchPath) {
    fail("CONFLICTING_PARAMETERS", "Two parameters name different schemas", "Keep one");
  }
  return searchPath ?? ofSchema;
}

/** A host may be the folder of a socket. */
export function readPostgresDsn(text: string): DsnParts & { searchPath: string | undefined } {
  const dsn = readDsn(text, true);
  const [aliases, { host, port, dbname, ...params }] = takeFields(dsn.params, findPostgresAlias);
  const socket = aliases.socket ? splitSocketPath(aliases.socket) : undefined;
  return checkTarget({
    ...dsn,
    hosts: overrideHosts(dsn.hosts, socket?.host ?? host, socket?.port ?? port),
    database: dbname ?? dsn.database,
    searchPath: chooseSearchPath(aliases.schema, aliases.search_path),
    params,
  });
}

/** One setting of the server, as libpq's `options` takes it. */
export function toServerOption(name: string, value: string): string {
  return `-c ${name}=${value.replace(/[\s\\]/g, "\\$&")}`;
}

/** A socket, from a parameter or as the first host, is in `socket` and in `hosts`. */
export function readMysqlDsn(text: string): DsnParts & { socket: string | undefined } {
  const dsn = readDsn(text);
  const [{ host, port, socket, database }, params] = takeFields(dsn.params, findIn(MYSQL_FIELDS));
  // Prisma writes the path in parentheses.
  const path = socket?.replace(/^\((.*)\)$/s, "$1");
  const hosts: Address[] = path ? [{ host: path }] : overrideHosts(dsn.hosts, host, port);
  const first = hosts[0]?.host;
  return checkTarget({
    ...dsn,
    hosts,
    socket: path || first?.startsWith("/") ? first : undefined,
    database: database ?? dsn.database,
    params,
  });
}

/** `sqlserver://host[\instance][:port];`, where a DSN would go on with `/` or `?`. */
const PRISMA_START = /^sqlserver:\/\/(\[[^\]]*]|[^/?@;:[]*)(:\d+)?;/;

/** Whether a string is Prisma's for SQL Server, which has `;key=value` pairs and is no DSN. */
export function isPrismaForm(text: string): boolean {
  return PRISMA_START.test(text);
}

/** Reads `host[\instance][:port]`, where people leave the backslash unencoded. */
function readInstanceAddress(text: string, span: Span): Address {
  const offset = text.slice(span.start, span.middle).indexOf("\\");
  if (offset < 0) return readAddress(text, span);
  const backslash = span.start + offset;
  const server = readHost(text, { ...span, middle: backslash });
  const instance = readAddress(text, { ...span, start: backslash + 1 });
  return { ...instance, host: `${server}\\${instance.host}` };
}

/** SQL Server's own tools put a comma before the port, and SQLAlchemy hands that on. */
function joinCommaPort(hosts: Address[]): Address[] {
  const [server, next, ...more] = hosts;
  if (!server || !next || more.length > 0 || server.port || !/^\d+$/.test(next.host)) return hosts;
  return overrideHosts([server], undefined, next.host);
}

/** Where the query names the database, the path names the instance, as in Go's driver. */
export function readSqlServerDsn(text: string): DsnParts & { instance: string | undefined } {
  const dsn = readDsn(text, false, readInstanceAddress);
  const [fields, params] = takeFields(dsn.params, findIn(SQL_SERVER_FIELDS));
  const hosts = overrideHosts(joinCommaPort(dsn.hosts), fields.host, fields.port);
  const inPath = fields.database === undefined ? undefined : dsn.database;
  const inHost = hosts[0]?.host.split("\\")[1];
  return checkTarget({
    ...dsn,
    hosts: hosts.map((entry) => ({ ...entry, host: entry.host.replace(/\\[^\\]*$/, "") })),
    instance: fields.instance ?? inHost ?? inPath,
    database: fields.database ?? dsn.database,
    user: fields.user ?? dsn.user,
    password: fields.password ?? dsn.password,
    params,
  });
}
