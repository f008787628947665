// The default reader. It tells which form a pasted text has, and reads that.
import {
  fail,
  findAuthorityStart,
  findSchemeEnd,
  rejectStrayStart,
  rejectUnexpanded,
} from "@x/uri-core/internal";
import { readUri } from "./forgiving-uri.ts";
import { readKeywordPairs } from "./keywords.ts";
import { refuseKey, store, type Conninfo } from "./record.ts";

const SCHEME = /(?:postgres(?:ql)?|pg)(?:\+\w+)?:\/\//iy;

/** A mark of a URI before any `=`, which keyword text cannot have. */
const URI_MARK = /^[^=]*[:@?]/;

/** `shop`, as for psql; or `/run/postgresql` and `/run/postgresql shop`, as for pg. */
const FOLDER_AND_DATABASE = /^(?:(\/\S*)(?: +|$))?([^\s=/]*)$/;

function readKeywords(text: string): Conninfo {
  const record: Conninfo = {};
  for (const pair of readKeywordPairs(text)) {
    const { key, valueAt } = pair;
    if ((key === "host" || key === "port") && text[valueAt.start] !== "'") {
      rejectUnexpanded(text, valueAt.start, valueAt.end, key);
    }
    if (!key) refuseKey(text, pair);
    store(record, pair);
  }
  return record;
}

function readWords(text: string, input: string): Conninfo {
  rejectStrayStart(text);
  const [, host, dbname] = FOLDER_AND_DATABASE.exec(text) ?? [];
  if (dbname !== undefined) return { ...(host && { host }), ...(dbname && { dbname }) };
  // A last space may be escaped, and so part of a value.
  return readKeywords(input.includes(`${text} `) ? `${text} ` : text);
}

/** In `socket:/run/postgresql?db=shop`, the path is the host. */
function readSocketUri(text: string, start: number): Conninfo {
  const { dbname, db, encoding, ...rest } = readUri(text, start);
  const record: Conninfo = { ...rest, host: `/${dbname ?? ""}` };
  if (db) record.dbname = db;
  if (encoding) record.client_encoding = encoding;
  return record;
}

function refuse(text: string, schemeEnd: number): never {
  rejectStrayStart(text);
  const hint = "Start it with postgresql://";
  const position = { start: 0, end: Math.max(schemeEnd, 1) };
  if (findAuthorityStart(text, schemeEnd) > 0 || text.startsWith("jdbc:")) {
    fail("UNSUPPORTED_SCHEME", "The scheme is not PostgreSQL's", hint, position);
  }
  return fail("PARSE_ERROR", "The text is neither a URI nor keyword=value pairs", hint, position);
}

/** Reads `text`, which is `input` without the quotes and white space around it. */
export function readForgivingly(text: string, input: string): Conninfo {
  SCHEME.lastIndex = 0;
  if (SCHEME.test(text)) return readUri(text, SCHEME.lastIndex);
  const schemeEnd = findSchemeEnd(text);
  if (schemeEnd < 0 && !URI_MARK.test(text)) return readWords(text, input);
  if (!text.startsWith("socket:/")) return refuse(text, schemeEnd);
  return readSocketUri(text, Math.max(findAuthorityStart(text, schemeEnd), schemeEnd + 1));
}
