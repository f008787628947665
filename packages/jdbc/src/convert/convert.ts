import type { SslMode } from "@x/sslmode";
import {
  fail,
  findSchemeEnd,
  lookUp,
  readPasted,
  refuse,
  rejectPairInPath,
  rejectStrayStart,
  warnDropped,
} from "@x/uri-core/shared";
import type { WarningOptions } from "@x/uri-core/shared";
import { formatJdbc } from "../format.ts";
import { readJdbc } from "../parse.ts";
import { findSocketFactory } from "../syntax/keys.ts";
import type { Jdbc } from "../types.ts";
import { SECRETS_MANAGER } from "../wrappers.ts";
import type { Context, Conversion } from "./conversion.ts";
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
  if (/^jdbc(-|$)/.test(scheme)) fail("UNSUPPORTED_SCHEME", "The text is a JDBC URL already");
  const [engine = ""] = scheme.split("+");
  return (
    Object.values(CONVERSIONS).find((conversion) => conversion.takes(engine)) ??
    fail(
      "UNSUPPORTED_SCHEME",
      "No JDBC dialect is known for this DSN",
      `There is one for ${Object.keys(CONVERSIONS).join(", ")}`,
    )
  );
}

/** A DSN can do without a wrapper, but not without the factory that knows where the server is. */
function dropJavaParts({ wrappers = [], properties }: Jdbc, context: Context): void {
  const factory = findSocketFactory(properties);
  if (factory) {
    const hint =
      "Only Java can run it. Give the address of the server, or of its proxy, as the host";
    refuse(`The setting "${factory}"`, hint);
  }
  for (const wrapper of new Set(wrappers)) {
    const hint = wrapper === SECRETS_MANAGER ? "It fetched the user and the password" : undefined;
    warnDropped(`The wrapping driver "${wrapper}"`, context, hint);
  }
}

/** Encoded in a DSN, `shop&password=…` would pass for a name, and be shown as one. */
function rejectPairInDatabase({ dialect, database = "" }: Jdbc, text: string): void {
  // Only these drivers decode the name, so that a real one can have its = encoded.
  if (dialect !== "postgresql" && dialect !== "mysql") return;
  const start = text.indexOf(`/${database}`) + 1;
  if (start > 0) rejectPairInPath(text, start, start + database.length);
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
    const context = { text, warn: options?.onWarning };
    const value = readJdbc(text, context.warn);
    rejectPairInDatabase(value, text);
    dropJavaParts(value, context);
    return (lookUp(CONVERSIONS, value.dialect)?.toDsn ?? toGenericDsn)(value, context);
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
