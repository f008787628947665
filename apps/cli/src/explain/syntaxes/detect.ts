import type { Explanation } from "../types.ts";
import { rejectForeign, rejectLookalike } from "./foreign.ts";
import { postgresKeywords } from "./postgres.ts";
import { unwrap, type Reader } from "./syntax.ts";
import { SYNTAXES } from "./table.ts";

export interface Detected {
  syntax: Explanation["syntax"];
  reader: Reader;
}

/** The syntax of a pasted string, and what reads it. Text that is something else is named. */
export function detect(input: string): Detected {
  const text = unwrap(input);
  rejectLookalike(text);
  for (const [syntax, { readers }] of Object.entries(SYNTAXES)) {
    const reader = readers?.find(({ matches }) => matches(text));
    if (reader) return { syntax: syntax as Detected["syntax"], reader };
  }
  rejectForeign(text);
  // As for psql, a word alone is a database. Any other text gets that parser's error.
  return { syntax: "keywords", reader: postgresKeywords };
}
