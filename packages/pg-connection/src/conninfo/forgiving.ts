// The default reader. It tells which form a pasted text has, and reads that.
import type { ErrorReason } from "@x/uri-core";
import {
  findAuthorityStart,
  findSchemeEnd,
  isPostgresScheme,
  rejectStrayStart,
  rejectUnexpanded,
} from "@x/uri-core/shared";
import { skipLibpqScheme } from "./exact.ts";
import { readUri } from "./forgiving-uri.ts";
import { readKeywordPairs } from "./keywords.ts";
import { refuseAndExplain, rejectPrefixedKeywords } from "./other-syntaxes.ts";
import { refuseKey, store, type Conninfo } from "./record.ts";
import { rejectSemicolonPairs } from "./semicolon-pairs.ts";

/** What neither keywords nor a folder can start with: `db:5432`, `db,ssl=true`, `db/shop`. */
const NOT_WORDS = /^[^=]*([:@?]|,\w+=)|^[\w.-]+\//;

/** `shop`, as for psql; or `/run/postgresql` and `/run/postgresql shop`, as for pg. */
const FOLDER_AND_DATABASE = /^(?:(\/\S*)(?: +|$))?([^\s=/]*)$/;

function readKeywords(text: string): Conninfo {
  const record: Conninfo = {};
  for (const { key, value, keyAt, valueAt } of readKeywordPairs(text)) {
    if ((key === "host" || key === "port") && text[valueAt.start] !== "'") {
      rejectUnexpanded(text, valueAt.start, valueAt.end, key);
    }
    if (!key) refuseKey(text, keyAt);
    store(record, key, value);
  }
  return record;
}

function readWords(text: string, input: string): Conninfo {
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

/**
 * Reads `text`, which is `input` without the quotes and white space around it.
 * `foreign` is the reason for another tool's string, if not that of any unreadable text.
 */
export function readForgivingly(text: string, input: string, foreign?: ErrorReason): Conninfo {
  // Nearly every string starts so, and is spared the search of the other schemes.
  const usualStart = skipLibpqScheme(text);
  if (usualStart > 0) return readUri(text, usualStart);
  const schemeEnd = findSchemeEnd(text);
  const authorityStart = findAuthorityStart(text, schemeEnd);
  if (authorityStart > 0 && isPostgresScheme(text.slice(0, schemeEnd)))
    return readUri(text, authorityStart);
  if (text.startsWith("socket:/")) {
    return readSocketUri(text, Math.max(authorityStart, schemeEnd + 1));
  }
  rejectPrefixedKeywords(text);
  rejectSemicolonPairs(text);
  rejectStrayStart(text);
  return NOT_WORDS.test(text) ? refuseAndExplain(text, foreign) : readWords(text, input);
}
