import { ENGINES, findEngineOf, findSyntax, isAdo, readScheme, readUrl } from "@x/engines";
import type { Connection, Context, Engine } from "@x/engines";
import type { SslMode } from "@x/sslmode";
import { fail, lookUp, partition, readPasted, type WarningOptions } from "@x/uri-core/shared";
import { formatAdo } from "../format.ts";
import { readAdo, type AdoOptions } from "../parse.ts";
import { listKeywords } from "../providers/keywords.ts";
import { unwrapOdbcUrl } from "../read/odbc-url.ts";
import type { AdoDialect } from "../types.ts";
import type { Conversion } from "./conversion.ts";
import { mysql } from "./mysql.ts";
import { postgresql } from "./postgresql.ts";
import { sqlserver } from "./sqlserver.ts";

const CONVERSIONS: Record<AdoDialect, Conversion> = { sqlserver, postgresql, mysql };

function rejectEngine(): never {
  return fail("UNSUPPORTED_SCHEME", "The text is not a DSN for SQL Server, PostgreSQL or MySQL");
}

export function readAdoConnection(context: Context, dialect?: AdoDialect): Connection {
  return unwrapOdbcUrl(context.text, (text) => {
    const engine = text === context.text ? dialect : "sqlserver";
    const { value } = readAdo(text, { dialect: engine, onWarning: context.warn });
    return CONVERSIONS[value.dialect].read(value, context);
  });
}

export function writeAdoConnection(connection: Connection, context: Context): string {
  const conversion = lookUp(CONVERSIONS, connection.engine) ?? rejectEngine();
  const dialect = connection.engine as AdoDialect;
  return formatAdo({ ...conversion.write(connection, context), dialect });
}

export interface DsnToAdoOptions extends WarningOptions {
  /** The mode of a DSN that has no TLS setting. */
  defaultSslMode?: SslMode | undefined;
}

/**
 * Turns an ADO.NET or ODBC string into a DSN with the same credentials and protection, or throws.
 * Each setting that is dropped goes to `onWarning`.
 *
 * @example
 * convertAdoToDsn("Host=db.example.com;Database=shop;Username=app;Password='a;b'");
 * // "postgresql://app:a%3Bb@db.example.com/shop?sslmode=prefer"
 */
export function convertAdoToDsn(text: string, options?: AdoOptions): string {
  return readPasted(text, "Connection string", (unwrapped) => {
    const { value, provider } = readAdo(unwrapped, options ?? {});
    // The parser has warned of the unknown keys.
    const names = Array.from(listKeywords(provider).values(), ({ name }) => name);
    const [properties] = partition(value.properties, (key) => names.includes(key));
    const context = { text: unwrapped, warn: options?.onWarning };
    const connection = CONVERSIONS[value.dialect].read({ ...value, properties }, context);
    return (ENGINES[value.dialect] as Engine).writeUrl(connection, context);
  });
}

function readDsn(context: Context): Connection {
  const { text } = context;
  if (isAdo(text)) fail("UNSUPPORTED_SCHEME", "The text is an ADO.NET or ODBC string already");
  const scheme = readScheme(text);
  if (findSyntax(text) === "jdbc") {
    const what = scheme === "sqlserver" ? "in Prisma's form" : "a JDBC URL";
    const hint = "Make a DSN of it first, with convertJdbcToDsn of @x/jdbc";
    fail("UNSUPPORTED_SCHEME", `The text is ${what}`, hint);
  }
  const engine = findEngineOf(scheme);
  return engine && engine.name in CONVERSIONS ? readUrl(engine, context) : rejectEngine();
}

/**
 * Turns a DSN into an ADO.NET string with the same credentials and protection, or throws. A DSN
 * with no TLS setting counts as verify-full on a remote host, unless `defaultSslMode` is given.
 *
 * @example
 * convertDsnToAdo("postgres://app:a%3Bb@db.example.com/shop?sslmode=require");
 * // 'Host=db.example.com;Database=shop;Username=app;Password="a;b";SSL Mode=Require'
 */
export function convertDsnToAdo(dsn: string, options?: DsnToAdoOptions): string {
  return readPasted(dsn, "DSN", (text) => {
    const context = { text, warn: options?.onWarning, defaultSslMode: options?.defaultSslMode };
    return writeAdoConnection(readDsn({ ...context, targets: ["ado"] }), context);
  });
}
