import {
  fail,
  findBuriedPair,
  lookUp,
  readPasted,
  rejectStrayStart,
  withoutUndefined,
  shiftPosition,
} from "@x/uri-core/shared";
import type { WarningOptions } from "@x/uri-core/shared";
import { readGeneric } from "./dialects/generic.ts";
import { READERS } from "./dialects/table.ts";
import { findSocketFactory } from "./syntax/keys.ts";
import type { Jdbc, Warn } from "./types.ts";
import { unwrap } from "./wrappers.ts";

/** Names that people write and no driver answers to. */
const MISNAMED = { postgres: "postgresql", mssql: "sqlserver", sqlite3: "sqlite" };

function readKnownDialect(text: string, warn: Warn): Jdbc | undefined {
  for (const [dialect, { prefixes, read }] of Object.entries(READERS)) {
    const match = prefixes.map((prefix) => prefix.exec(text)).find(Boolean);
    if (!match) continue;
    const variant = match[1]?.toLowerCase();
    return { dialect, variant, ...read(text, match[0].length, warn, variant) };
  }
  return undefined;
}

function rejectOtherText(text: string): never {
  if (!text) fail("EMPTY_DSN", "JDBC URL is empty");
  rejectStrayStart(text);
  fail(
    "UNSUPPORTED_SCHEME",
    "The text does not start with jdbc:DRIVER:",
    "For a DSN, use convertDsnToJdbc",
  );
}

function readUnknownDialect(text: string, warn: Warn): Jdbc {
  const name = /^jdbc:([\w+.-]+):/i.exec(text)?.[1] ?? rejectOtherText(text);
  const lower = name.toLowerCase();
  const meant = lookUp(READERS, lookUp(MISNAMED, lower) ?? lower);
  if (meant) fail("UNSUPPORTED_SCHEME", "No driver takes this prefix", `Write ${meant.form}`);
  return readGeneric(text, name, warn);
}

/** Reads the URL that wrappers hand on. Their names, `shift` characters long, stood before it. */
function readInner(text: string, shift: number, warn: Warn): Jdbc {
  try {
    return readKnownDialect(text, warn) ?? readUnknownDialect(text, warn);
  } catch (error) {
    throw shiftPosition(error, shift);
  }
}

/** A setting that lost its mark: `/shop&useSSL=true`, `?a=1?ssl=true` or `?a=1&amp;user=app`. */
function hasBuriedPair(text: string, { database = "" }: Jdbc): boolean {
  const queryStart = /^jdbc:[^?;]*\?/.exec(text)?.[0].length ?? text.length;
  const inQuery = findBuriedPair(text, queryStart, { keys: /^(user|password|ssl|useSSL)/ });
  return !!inQuery || /[ &;]\w+=/.test(database);
}

function warnDoubtful(warn: Warn, message: string): void {
  warn?.({ reason: "DOUBTFUL_VALUE", message });
}

/** Reads a URL with nothing around it, and leaves out the fields that it does not give. */
export function readJdbc(text: string, warn?: Warn): Jdbc {
  const { wrappers, inner } = unwrap(text);
  const value = readInner(inner, text.length - inner.length, warn);
  if (findSocketFactory(value.properties)) {
    warnDoubtful(warn, "A socket factory decides where the driver connects, whatever the host");
  }
  if (hasBuriedPair(inner, value)) {
    warnDoubtful(
      warn,
      "The driver ignores a property that does not follow the first ? or a plain &",
    );
  }
  return withoutUndefined(wrappers.length > 0 ? { ...value, wrappers } : value);
}

/**
 * Reads a JDBC URL as its driver does. What the driver could never connect with is an error, and a
 * misspelt key that it would ignore is a warning.
 *
 * @example
 * parseJdbc("jdbc:postgresql://db.example.com/shop?user=app&ssl=true");
 * // { dialect: "postgresql", hosts: [{ host: "db.example.com" }], database: "shop",
 * //   user: "app", sslMode: "verify-full", properties: { ssl: "true" } }
 */
export function parseJdbc(url: string, options?: WarningOptions): Jdbc {
  return readPasted(url, "JDBC URL", readJdbc, options?.onWarning);
}
