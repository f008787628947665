import { checkInput, createSchema, readPasted, type StandardSchema } from "@x/uri-core/shared";
import { readExactly } from "./exact.ts";
import { readForgivingly } from "./forgiving.ts";
import type { Conninfo } from "./record.ts";

export interface ParseConninfoOptions {
  /** Accept, refuse and read exactly as libpq 18's `PQconninfoParse` does. */
  libpq?: boolean | undefined;
}

const LABEL = "Connection string";

/**
 * Reads a PostgreSQL URI or keyword/value text into libpq's keywords. It fills in no default and
 * reads no environment.
 *
 * @example
 * parseConninfo("postgres://app:p#ss@a,b:6432/shop");
 * // { user: "app", password: "p#ss", host: "a,b", port: ",6432", dbname: "shop" }
 */
export function parseConninfo(text: string, options?: ParseConninfoOptions): Conninfo {
  if (!options?.libpq) return readPasted(text, LABEL, readForgivingly, text);
  checkInput(text, LABEL);
  return readExactly(text);
}

/** `parseConninfo`, but for a caller to which another tool's string is always `UNSUPPORTED_SCHEME`. */
export function parseOrExplain(input: string): Conninfo {
  return readPasted(input, LABEL, (text) => readForgivingly(text, input, "UNSUPPORTED_SCHEME"));
}

/** A Standard Schema that turns a string into what `parseConninfo` gives. */
export const conninfoSchema: StandardSchema<Conninfo> =
  /* @__PURE__ */ createSchema(parseOrExplain);
