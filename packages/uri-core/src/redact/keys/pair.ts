// The value of `key=value`. As in a connection string, its quotes or braces are part of it.
import { hide, type Line } from "../line.ts";
import { isAt } from "../match.ts";
import { findCloser } from "../strings.ts";
import { isHarmless, type Key } from "./harmless.ts";
import { findValueEnd } from "./stops.ts";
import { chooseSyntax, PAIR_SYNTAXES, type Syntax } from "./syntaxes.ts";
import { chooseStringReader, findSecretStart, readUnquoted } from "./values.ts";

const AFTER_SEMICOLON = /(?<=; ?)/y;
const AFTER_ENCLOSURE = /[,)\]}>/]*(?:\s|$)|;|,[a-z]\w*=/iy;

/** The offset after the first `closer` that is not doubled. ADO.NET and ODBC know no other escape. */
function skipDoubled(text: string, opener: number, closer: string): number {
  let at = text.indexOf(closer, opener + 1);
  while (at >= 0 && text[at + 1] === closer) at = text.indexOf(closer, at + 2);
  return at < 0 ? text.length : at + 1;
}

/** The offset after a value in quotes or in ODBC's braces, if it is one. */
function skipEnclosure(text: string, at: number, key: Key): number | undefined {
  const opener = text.charAt(at);
  const isAmongSemicolons = isAt(AFTER_SEMICOLON, text, key.start);
  if (opener === "{" && (isAmongSemicolons || key.start === 0)) return skipDoubled(text, at, "}");
  if (opener !== "'" && opener !== '"') return undefined;
  if (isAmongSemicolons) return skipDoubled(text, at, opener);
  return Math.min(findCloser(text, at) + 1, text.length);
}

function readBare(line: Line, at: number, key: Key, syntax: Syntax): void {
  // A program may print `b'…'` or `['…']`. In a connection string that is a raw password.
  const isRaw = syntax.inConnection || line.text[at] === "`";
  const read = isRaw ? undefined : chooseStringReader(line.text, at);
  if (read) read(line, at, key);
  else readUnquoted(line, at, key, syntax);
}

export function readPair(line: Line, at: number, key: Key): void {
  const { text } = line;
  if (isAt(/["']/y, text, at) && findSecretStart(line, at + 1, key) === undefined) return;
  const syntax = chooseSyntax(PAIR_SYNTAXES, line, key, at);
  const closed = skipEnclosure(text, at, key);
  if (closed === undefined) return readBare(line, at, key, syntax);
  const isComplete = !syntax.hasNoQuotes && isAt(AFTER_ENCLOSURE, text, closed);
  const end = isComplete ? closed : findValueEnd(text, closed, syntax.stops);
  if (!isHarmless(line, key, text.slice(at + 1, end - 1))) hide(line, { start: at, end });
  line.cursor = end;
}
