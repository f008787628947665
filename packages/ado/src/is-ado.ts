import { isKeyword } from "./read/dialect.ts";
import { findOtherKind } from "./read/lookalikes.ts";

/** The keywords that people write in libpq's `host=a port=1` form too. */
const LIBPQ_KEY =
  /^(host|port|database|user(name)?|pass(word|file)|options|replication|krb\w+|ssl\w+)$/;

/** The first key, after any pasted quote, and its value up to a `;`. */
const FIRST_PAIR = /^["';\s]*(\w[\w -]*)=([^;]*)/;

function isKnown(key: string): boolean {
  return key === "driver" || isKeyword(key) || findOtherKind(key) !== undefined;
}

/**
 * Whether a text has the shape of an ADO.NET or ODBC string, and not of a URL or of libpq's
 * keywords. It never throws. `parseAdo` may still refuse the text, and then says why.
 *
 * @example
 * isAdo("Host=db.example.com;Username=app"); // true
 * isAdo("host=db.example.com user=app"); // false
 */
export function isAdo(text: string): boolean {
  const [, name, value = ""] = (typeof text === "string" && FIRST_PAIR.exec(text)) || [];
  if (!name) return false;
  const first = name.trim().toLowerCase();
  if (isKnown(first) && !LIBPQ_KEY.test(first)) return true;
  if (/\s\w+ *=|:\/\//.test(value)) return false;
  const [, ...others] = text.split(";").map((part) => part.split("=", 1).join().trim());
  return others.some((key) => isKnown(key.toLowerCase()));
}
