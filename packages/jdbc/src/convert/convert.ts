import type { SslMode } from "@x/sslmode";
import { fail, findSchemeEnd, lookUp, readPasted, rejectStrayStart } from "@x/uri-core/internal";
import type { WarningOptions } from "@x/uri-core/internal";
import { formatJdbc } from "../format.ts";
import { readJdbc } from "../parse.ts";
import type { Conversion } from "./conversion.ts";
import { toGenericDsn } from "./generic.ts";
import { mariadb, mysql } from "./mysql.ts";
import { oracle } from "./oracle.ts";
import { postgresql } from "./postgresql.ts";
import { sqlite } from "./sqlite.ts";
import { sqlserver } from "./sqlserver.ts";

const CONVERSIONS: Record<string, Conversion> = {
  postgresql,
  mysql,
  mariadb,
  sqlserver,
  oracle,
  sqlite,
};

function findConversion(dsn: string): Conversion {
  if (!dsn) fail("EMPTY_DSN", "DSN is empty");
  const scheme = dsn.slice(0, Math.max(findSchemeEnd(dsn), 0)).toLowerCase();
  if (!scheme) rejectStrayStart(dsn);
  if (scheme === "jdbc") fail("UNSUPPORTED_SCHEME", "The text is a JDBC URL already");
  const [engine = ""] = scheme.split("+");
  return (
    Object.values(CONVERSIONS).find((conversion) => conversion.takes(engine)) ??
    fail(
      "UNSUPPORTED_SCHEME",
      "No JDBC dialect is known for this DSN",
      `Start it with one of ${Object.keys(CONVERSIONS).join("://, ")}://`,
    )
  );
}

export interface DsnToJdbcOptions extends WarningOptions {
  /** The mode of a DSN that has no TLS setting. */
  defaultSslMode?: SslMode | undefined;
}

/**
 * Turns a JDBC URL into a DSN with the same credentials and protection, or throws. Each setting
 * that is dropped goes to `onWarning`.
 *
 * @example
 * convertJdbcToDsn("jdbc:postgresql://db.example.com/shop?user=app&password=a+b&ssl=true");
 * // "postgresql://app:a%20b@db.example.com/shop?sslmode=verify-full"
 */
export function convertJdbcToDsn(url: string, options?: WarningOptions): string {
  return readPasted(url, "JDBC URL", (text) => {
    const warn = options?.onWarning;
    const value = readJdbc(text, warn);
    return (lookUp(CONVERSIONS, value.dialect)?.toDsn ?? toGenericDsn)(value, { text, warn });
  });
}

/**
 * Turns a DSN into a JDBC URL with the same credentials and protection, or throws. A DSN with no
 * TLS setting counts as verify-full, or prefer on loopback, unless `defaultSslMode` is given.
 *
 * @example
 * convertDsnToJdbc("mysql://app:a+b@db.example.com/shop?ssl-mode=REQUIRED");
 * // "jdbc:mysql://db.example.com/shop?user=app&password=a%2Bb&sslMode=REQUIRED"
 */
export function convertDsnToJdbc(dsn: string, options?: DsnToJdbcOptions): string {
  return readPasted(dsn, "DSN", (text) => {
    const context = { text, warn: options?.onWarning, defaultSslMode: options?.defaultSslMode };
    return formatJdbc(findConversion(text).toJdbc(context));
  });
}
