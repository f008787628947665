import { fail } from "@x/uri-core/internal";
import type { Explanation } from "../types.ts";
import { unwrap, type Reader } from "./syntax.ts";
import { SYNTAXES } from "./table.ts";

export interface Detected {
  syntax: Explanation["syntax"];
  reader: Reader;
}

/** The syntax of a pasted string, and what reads it. */
export function detect(input: string): Detected {
  const text = unwrap(input);
  if (/^(server|data source|driver|provider) *=[^;]*;/i.test(text)) {
    fail("UNSUPPORTED_SCHEME", "ADO.NET and ODBC strings are not read", "Use the JDBC form");
  }
  for (const [syntax, { readers }] of Object.entries(SYNTAXES)) {
    const reader = readers?.find(({ matches }) => matches(text));
    if (reader) return { syntax: syntax as Detected["syntax"], reader };
  }
  return fail("PARSE_ERROR", "The text is in no known syntax");
}
