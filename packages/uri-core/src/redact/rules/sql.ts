// `IDENTIFIED BY`, of MySQL, MariaDB, Oracle and ClickHouse. `PASSWORD '…'` is a form of a key.
import { findMargin, hide, type Line } from "../line.ts";
import { isAnyAt, isAt, skip } from "../match.ts";
import { hideString } from "../strings.ts";

/** MySQL's `WITH plugin BY` or `AS`, and MariaDB's `VIA plugin USING`, come before the secret. */
const INTRODUCTION = /identified +(?:by|(?:with|via) +\S{1,40} +(?:by|as|using))(?: +|(?=')|$)/iy;
const HASH_KEYWORD = /(?:password|values) *\(?(?=')/iy;
const OLD_PASSWORD = / +replace +/iy;

/** Without this, the words are those of a sentence: "a row is identified by its key". */
const IN_STATEMENT = /(?<=\b(?:(?:create|alter) +(?:user|role)|grant|connect +to)\b.{1,200})/iy;
const IN_CAPITALS = /IDENTIFIED/y;
/** MySQL quotes the rest of a statement that it cannot parse: `near 'identified by '…''`. */
const STARTS_EXCERPT = /(?<=^|near ')identified by '/iy;
const UNQUOTED = /(?!random password)[^\s;]+/iy;

function hideLiteral(line: Line, start: number): void {
  if (isAt(/["'`]/y, line.text, start)) hideString(line, start);
  else hide(line, { start, end: skip(UNQUOTED, line.text, start) });
}

function readLiteralBelow(next: Line): boolean {
  const margin = findMargin(next);
  if (isAt(/["']/y, next.text, margin)) hideString(next, margin);
  return false;
}

export function readIdentifiedBy(line: Line, at: number): void {
  const { text } = line;
  const start = skip(INTRODUCTION, text, at);
  if (start === at || !isAnyAt([IN_CAPITALS, IN_STATEMENT, STARTS_EXCERPT], text, at)) return;
  if (start === text.length) line.sequels.set("identified by", readLiteralBelow);
  hideLiteral(line, skip(HASH_KEYWORD, text, start));
  const old = skip(OLD_PASSWORD, text, line.cursor);
  if (old > line.cursor) hideLiteral(line, old);
}
