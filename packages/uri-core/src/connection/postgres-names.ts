// What other tools call PostgreSQL and its settings, for the reader and the converters alike.
import { simplifyKey } from "../simplify-key.ts";

const SCHEMES = [
  "postgres",
  "postgresql",
  "pg",
  // Django and Doctrine
  "pgsql",
  "psql",
  "pdo-pgsql",
  "pdo_pgsql",
  // Tortoise and golang-migrate name the driver
  "asyncpg",
  "psycopg",
  "pgx",
  "pgx4",
  "pgx5",
  // Extensions, and servers that speak PostgreSQL's protocol
  "postgis",
  "timescale",
  "timescaledb",
  "timescalegis",
  "cockroach",
  "cockroachdb",
  "crdb-postgres",
  "redshift",
  "yugabyte",
  "yugabytedb",
];

/** Whether a scheme means PostgreSQL, in any letter case and with any `+driver` after it. */
export function isPostgresScheme(scheme: string): boolean {
  return SCHEMES.includes(scheme.toLowerCase().replace(/\+\w+$/, ""));
}

/** A `schema` is one name, taken as it is. A `search_path` is a list, written as in SQL. */
export type PostgresAlias = "socket" | "schema" | "search_path";

/** By simplified key. */
const ALIASES: Record<string, PostgresAlias> = {
  socket: "socket", // Prisma
  socketdir: "socket", // Ecto
  socketdirectory: "socket",
  socketpath: "socket",
  unixsock: "socket", // pg8000
  unixsocket: "socket",
  unixsocketdir: "socket",
  unixsocketdirectory: "socket",
  unixsocketpath: "socket", // Cloud SQL's socket factory
  schema: "schema", // Prisma
  schemaname: "schema",
  defaultschema: "schema",
  defaultschemaname: "schema",
  searchpath: "search_path", // pgx, lib/pq, Npgsql
  currentschema: "search_path", // pgJDBC, dj-database-url
  schemasearchpath: "search_path", // Rails
};

/** What a key stands for that is not libpq's, yet says where to connect: `unix_sock` is a socket. */
export function findPostgresAlias(key: string): PostgresAlias | undefined {
  const name = simplifyKey(key);
  return Object.hasOwn(ALIASES, name) ? ALIASES[name] : undefined;
}

/** The simplified keys for an alias, with `|` between them. */
export function listPostgresAliases(alias: PostgresAlias): string {
  return Object.keys(ALIASES)
    .filter((key) => ALIASES[key] === alias)
    .join("|");
}

/**
 * libpq's `host` and `port` for a socket, which other tools name by its file.
 *
 * @example
 * splitSocketPath("/run/postgresql/.s.PGSQL.5433"); // { host: "/run/postgresql", port: "5433" }
 */
export function splitSocketPath(path: string): { host: string; port?: string } {
  const file = /\/\.s\.PGSQL\.(\d+)$/.exec(path);
  return file ? { host: path.slice(0, file.index) || "/", port: file[1] } : { host: path };
}

/** A schema's name as an item of a search path, where a bare name is folded to lower case. */
export function quoteSchema(name: string): string {
  return /^[a-z_][a-z\d_]*$/.test(name) ? name : `"${name.replaceAll('"', '""')}"`;
}

/** One setting of the server, as libpq's `options` takes it. */
export function toServerOption(name: string, value: string): string {
  return `-c ${name}=${value.replace(/[\s\\]/g, "\\$&")}`;
}
