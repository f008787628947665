import { fail, readPasted, rejectStrayStart, withoutUndefined } from "@x/uri-core/internal";
import type { WarningOptions } from "@x/uri-core/internal";
import type { Warn } from "./dialect.ts";
import { readGeneric } from "./dialects/generic.ts";
import { READERS } from "./dialects/table.ts";
import { lookUp } from "./properties.ts";
import type { Jdbc } from "./types.ts";

/** Names that people write and no driver answers to. */
const MISNAMED = { postgres: "postgresql", mssql: "sqlserver", sqlite3: "sqlite" };

function readAnyDialect(text: string, warn: Warn): Jdbc {
  for (const [dialect, { prefix, read }] of Object.entries(READERS)) {
    const match = prefix.exec(text);
    if (!match) continue;
    const variant = match[1]?.toLowerCase();
    return { dialect, variant, ...read(text, match[0].length, warn, variant) };
  }
  if (!text) fail("EMPTY_DSN", "JDBC URL is empty");
  const name = /^jdbc:([\w+.-]+):/i.exec(text)?.[1] ?? "";
  const lower = name.toLowerCase();
  const meant = lookUp(READERS, lookUp(MISNAMED, lower) ?? lower);
  if (meant) fail("UNSUPPORTED_SCHEME", "No driver takes this prefix", `Write ${meant.form}`);
  if (name) return readGeneric(text, name);
  rejectStrayStart(text);
  return fail(
    "UNSUPPORTED_SCHEME",
    "The text does not start with jdbc:DRIVER:",
    "For a DSN, use convertDsnToJdbc",
  );
}

/** Reads a URL that has been unwrapped, and leaves out the fields that it does not give. */
export function readJdbc(text: string, warn?: Warn): Jdbc {
  return withoutUndefined(readAnyDialect(text, warn));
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
