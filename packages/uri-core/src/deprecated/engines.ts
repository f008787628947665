// Kept because the internal entry promised them. @x/engines has taken over, and nothing imports these.
import { findBuriedPair } from "../connection/buried-pair.ts";
import { readAddress, type Address } from "../connection/hosts.ts";
import { findPostgresAlias, quoteSchema, splitSocketPath } from "../connection/postgres-names.ts";
import { findTargetPart } from "../connection/target-names.ts";
import { fail } from "../error.ts";
import { simplifyKey } from "../simplify-key.ts";
import { overrideHosts, splitDsn, type DsnParts } from "../conversion/dsn.ts";
import { joinCommaPort, readInstanceAddress } from "../conversion/instance.ts";
import { findRepeats, toPairs, type Settings } from "../conversion/tables.ts";
import { refuse } from "../conversion/untranslatable.ts";

type Field = "host" | "port" | "socket" | "instance" | "database" | "user" | "password";

/** The simplified keys for each field. */
type Keys = Partial<Record<Field, string>>;

const MYSQL_KEYS: Keys = {
  host: "host",
  port: "port",
  socket: "socket socketpath unixsocket",
  database: "database db",
};

const SQL_SERVER_KEYS: Keys = {
  host: "server servername host",
  port: "port portnumber",
  instance: "instance instancename",
  database: "database databasename initialcatalog",
  user: "user username userid uid",
  password: "password pwd",
};

/** @deprecated Use `readConnection` of `@x/connstr`. */
export function readDsn(text: string, asLibpq = false, readEntry = readAddress): DsnParts {
  const { pairs, queryStart, ...dsn } = splitDsn(text, asLibpq, readEntry);
  const keys = /^(ssl|tls|encrypt|channel_binding|require)/i;
  if (findBuriedPair(text, queryStart, { marks: "?", keys })) {
    fail("PARSE_ERROR", "A security setting follows a second ?", "Join parameters with &");
  }
  const { user = dsn.user, password = dsn.password, ...params } = Object.fromEntries(pairs);
  return { ...dsn, user, password, params, repeated: findRepeats(pairs) };
}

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

function findIn(keys: Keys): (key: string) => Field | undefined {
  const fields = Object.keys(keys) as Field[];
  return (key) => fields.find((field) => keys[field]?.split(" ").includes(simplifyKey(key)));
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

/** @deprecated Use `readConnection` of `@x/connstr`. */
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

/** @deprecated Use `readConnection` of `@x/connstr`. */
export function readMysqlDsn(text: string): DsnParts & { socket: string | undefined } {
  const dsn = readDsn(text);
  const [{ host, port, socket, database }, params] = takeFields(dsn.params, findIn(MYSQL_KEYS));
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

/** @deprecated Use `readConnection` of `@x/connstr`. */
export function isPrismaForm(text: string): boolean {
  return PRISMA_START.test(text);
}

/** @deprecated Use `readConnection` of `@x/connstr`. */
export function readSqlServerDsn(text: string): DsnParts & { instance: string | undefined } {
  const dsn = readDsn(text, false, readInstanceAddress);
  const [fields, params] = takeFields(dsn.params, findIn(SQL_SERVER_KEYS));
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
