import { findOtherOwner, isAdoKeyword } from "./keywords.ts";

/** The keywords that people write in libpq's `host=a port=1` form too, there in lower case. */
const LIBPQ_KEY =
  /^(host|port|database|user(name)?|pass(word|file)|options|replication|krb\w+|ssl\w+)$/;

/** The first key, after any pasted quote, and its value up to a `;`. */
const FIRST_PAIR = /^["';\s]*(\w[\w -]*)=([^;]*)/;

/** A value that goes on as libpq's pairs do, or that is a URL. */
const OTHER_SYNTAX = /\s\w+ *=|:\/\//;

function isKnown(key: string): boolean {
  return key === "driver" || isAdoKeyword(key) || findOtherOwner(key) !== undefined;
}

/** Whether a text has the shape of an ADO.NET or ODBC string, and not of a URL or of libpq's. */
export function isAdo(text: string): boolean {
  const [, name, value = ""] = (typeof text === "string" && FIRST_PAIR.exec(text)) || [];
  if (!name) return false;
  const first = name.trim().toLowerCase();
  const others = text.split(";").slice(1);
  const isLibpqStart = LIBPQ_KEY.test(first) && (name.trim() === first || others.length === 0);
  if (others.length === 0 && value.includes("://")) return false;
  if (isKnown(first) && !isLibpqStart) return true;
  if (OTHER_SYNTAX.test(value)) return false;
  return others.some((part) => isKnown(part.replace(/=.*/s, "").trim().toLowerCase()));
}
