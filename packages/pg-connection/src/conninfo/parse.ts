import {
  checkInput,
  createSchema,
  fail,
  findAuthorityStart,
  findSchemeEnd,
  readPasted,
  rejectStrayStart,
  type StandardSchema,
} from "@x/uri-core/internal";
import { readKeywords } from "./keywords.ts";
import type { Conninfo } from "./record.ts";
import { readUri } from "./uri.ts";

export interface ParseConninfoOptions {
  /** Accept, refuse and read exactly as libpq 18's `PQconninfoParse` does. */
  libpq?: boolean | undefined;
}

const LABEL = "Connection string";
const SCHEME = /(?:postgres(?:ql)?|pg)(?:\+\w+)?:\/\//iy;

function readExactly(text: string): Conninfo {
  const reading = { text, libpq: true, record: {} };
  const authorityStart = /^postgres(ql)?:\/\//.exec(text)?.[0].length;
  if (authorityStart) readUri(reading, authorityStart);
  else readKeywords(reading);
  return reading.record;
}

/** In `socket:/run/postgresql?db=shop`, the path is the host. */
function fromSocketUri({ dbname, db, encoding, ...rest }: Conninfo): Conninfo {
  const record: Conninfo = { ...rest, host: `/${dbname ?? ""}` };
  if (db) record.dbname = db;
  if (encoding) record.client_encoding = encoding;
  return record;
}

function readForgivingly(text: string, input: string): Conninfo {
  const reading = { text, libpq: false, record: {} };
  SCHEME.lastIndex = 0;
  if (SCHEME.test(text)) {
    readUri(reading, SCHEME.lastIndex);
    return reading.record;
  }
  const schemeEnd = findSchemeEnd(text);
  const authorityStart = findAuthorityStart(text, schemeEnd);
  if (schemeEnd < 0 && !/^[^=]*[:@?]/.test(text)) {
    rejectStrayStart(text);
    // As for psql, a bare word is a database. As for pg, a path is a socket folder.
    const [, host, dbname] = /^(?:(\/\S*)(?: +|$))?([^\s=/]*)$/.exec(text) ?? [];
    // A last space may be escaped, and so part of a value.
    if (input.includes(`${text} `)) reading.text += " ";
    if (dbname === undefined) readKeywords(reading);
    return { ...reading.record, ...(host && { host }), ...(dbname && { dbname }) };
  }
  if (text.startsWith("socket:/")) {
    readUri(reading, Math.max(authorityStart, schemeEnd + 1));
    return fromSocketUri(reading.record);
  }
  rejectStrayStart(text);
  const known = authorityStart > 0 || text.startsWith("jdbc:");
  return fail(
    known ? "UNSUPPORTED_SCHEME" : "PARSE_ERROR",
    known ? "The scheme is not PostgreSQL's" : "The text is neither a URI nor keyword=value pairs",
    "Start it with postgresql://",
    { start: 0, end: Math.max(schemeEnd, 1) },
  );
}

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

/** A Standard Schema that turns a string into what `parseConninfo` gives. */
export const conninfoSchema: StandardSchema<Conninfo> = /* @__PURE__ */ createSchema(parseConninfo);
