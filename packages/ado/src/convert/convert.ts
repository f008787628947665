import type { SslMode } from "@x/sslmode";
import {
  fail,
  findSchemeEnd,
  partition,
  readPasted,
  rejectStrayStart,
  writeDsn,
  type WarningOptions,
} from "@x/uri-core/shared";
import { formatAdo } from "../format.ts";
import { isAdo } from "../is-ado.ts";
import { readAdo, type AdoOptions } from "../parse.ts";
import { findKeyword } from "../providers/keywords.ts";
import type { AdoDialect } from "../types.ts";
import type { Conversion } from "./conversion.ts";
import { mysql } from "./mysql.ts";
import { postgresql } from "./postgresql.ts";
import { sqlserver } from "./sqlserver.ts";

const CONVERSIONS: Record<AdoDialect, Conversion> = { sqlserver, postgresql, mysql };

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
    const [properties] = partition(value.properties, (key) => !!findKeyword(provider, key));
    const context = { text: unwrapped, warn: options?.onWarning };
    return writeDsn(CONVERSIONS[value.dialect].toDsn({ ...value, properties }, context));
  });
}

function findConversion(text: string): Conversion {
  if (!text) fail("EMPTY_DSN", "DSN is empty");
  if (isAdo(text)) fail("UNSUPPORTED_SCHEME", "The text is an ADO.NET or ODBC string already");
  const scheme = text.slice(0, Math.max(findSchemeEnd(text), 0)).toLowerCase();
  if (!scheme) rejectStrayStart(text);
  if (scheme === "jdbc") {
    const hint = "Make a DSN of it first, with convertJdbcToDsn of @x/jdbc";
    fail("UNSUPPORTED_SCHEME", "The text is a JDBC URL", hint);
  }
  return (
    Object.values(CONVERSIONS).find((conversion) => conversion.takesScheme(scheme)) ??
    fail("UNSUPPORTED_SCHEME", "The text is not a DSN for SQL Server, PostgreSQL or MySQL")
  );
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
    return formatAdo(findConversion(text).toAdo(context));
  });
}
