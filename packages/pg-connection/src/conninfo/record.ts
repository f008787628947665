import { fail, quoteKey, setOwn } from "@x/uri-core/internal";
import { isKeyword } from "../keyword-names.ts";

/** libpq keywords with their values, as strings. */
export type Conninfo = Record<string, string>;

/** The text being read, and what has been read of it. */
export interface Reading {
  text: string;
  libpq: boolean;
  record: Conninfo;
}

/** Stores a pair of either syntax. Its key lies from `start` to `end`. */
export function store(
  { text, libpq, record }: Reading,
  key: string,
  value: string,
  start: number,
  end: number,
): void {
  if (key === "requiressl") record.sslmode = value[0] === "1" ? "require" : "prefer";
  else if (libpq ? isKeyword(key) : key) setOwn(record, key, value);
  else {
    fail("UNKNOWN_PARAMETER", `Unknown parameter${quoteKey(text, start, end)}`, undefined, {
      start,
      end,
    });
  }
}
