// The value of `key=value`. As in a connection string, its quotes or braces are part of it.
import { hide, type Line } from "../line.ts";
import { isAt } from "../match.ts";
import { findCloser, findUndoubled } from "../strings.ts";
import { isHarmless, isMessageWord, type Key } from "./harmless.ts";
import { chooseReader } from "./lists.ts";
import { findValueEnd } from "./stops.ts";
import { chooseStops, IN_QUERY, PAIR_SYNTAXES } from "./syntaxes.ts";
import { findSecretStart, readUnquoted } from "./values.ts";

const AFTER_SEMICOLON = /(?<=; ?)/y;
const AFTER_ENCLOSURE = /[,)\]}>/]*(?:\s|$)|;(?:[\s"';]|$|[\w .]{1,40}=)|,[a-z]\w*=/iy;

/** The offset of the quote or of ODBC's brace that closes the value, if one opens it. */
function findEnclosureEnd(text: string, at: number, key: Key): number | undefined {
  const opener = text.charAt(at);
  // ADO.NET and ODBC know no escape but doubling.
  const isAmongSemicolons = isAt(AFTER_SEMICOLON, text, key.start);
  if (opener === "{" && (isAmongSemicolons || key.start === 0)) return findUndoubled(text, at, "}");
  if (opener !== "'" && opener !== '"') return undefined;
  return isAmongSemicolons ? findUndoubled(text, at, opener) : findCloser(text, at);
}

export function readPair(line: Line, at: number, key: Key): void {
  const { text } = line;
  if (isAt(/["']/y, text, at) && findSecretStart(line, at + 1, key) === undefined) return;
  const isEmpty = !line.isConnection && isAt(/(?<=\w= )/y, text, at) && isMessageWord(text, at);
  if (isEmpty) return;
  const stops = chooseStops(PAIR_SYNTAXES, line, key, at);
  const closer = findEnclosureEnd(text, at, key);
  if (closer === undefined) {
    // A program may print `b'…'` or `['…']`. In a connection string that is a raw password.
    const read = line.isConnection || text[at] === "`" ? undefined : chooseReader(text, at);
    return read ? read(line, at, key) : readUnquoted(line, at, key, stops);
  }
  const closed = Math.min(closer + 1, text.length);
  // In a URL's query, a quote is a character like any other.
  const hasQuotes = !line.isConnection || !isAt(IN_QUERY, text, key.start);
  const isComplete = hasQuotes && isAt(AFTER_ENCLOSURE, text, closed);
  const end = isComplete ? closed : findValueEnd(text, closed, stops);
  if (!isHarmless(line, key, text.slice(at + 1, end - 1))) hide(line, { start: at, end });
  line.cursor = end;
}
