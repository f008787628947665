// Readers for the value of a secret key. Each starts where the value does, and hides it if it must.
import { hide, MASK, type Line } from "../line.ts";
import { findNext, isAt, skip } from "../match.ts";
import { findCloser, findOpener, QUOTE } from "../strings.ts";
import {
  isCode,
  isHarmless,
  isMessageWord,
  looksMadeUp,
  startsHarmlessly,
  type Key,
} from "./harmless.ts";
import { followBackslash, followFolded } from "./later-lines.ts";
import { CLOSING_BRACKET, END_OF_WORD, findValueEnd, type Stop } from "./stops.ts";

export type ValueReader = (line: Line, at: number, key: Key) => void;

/** The first word of an `Authorization` header, which stays. */
const AUTH_SCHEME =
  /\[?(?:Bearer|Basic|Token|ApiKey|Digest|Negotiate|NTLM|OAuth|SharedKey|AWS4[\w-]+) +(?=\S)/iy;
const VENDOR_SCHEME = /[A-Z][A-Za-z-]{1,24} /y;
const PROSE_AFTER_SCHEME = /(?:token|auth|authentication|header|scheme|realm)\b(?![\d._-])/iy;

/** A value that is hidden already. What follows it must not pass for more of it. */
const MASKED = /\*\*\*(?![^\s,;&)\]}<"'`])/y;

function hideUnlessHarmless(line: Line, key: Key, start: number, end: number): void {
  if (!isHarmless(line, key, line.text.slice(start, end))) hide(line, { start, end });
  line.cursor = Math.max(line.cursor, end);
}

/** The offset after the scheme of an `Authorization` header, if the value starts with one. */
export function skipScheme(text: string, at: number, key: Key): number {
  if (key.secrecy === "password") return at;
  if (isAt(AUTH_SCHEME, text, at)) return skip(AUTH_SCHEME, text, at);
  const afterWord = skip(VENDOR_SCHEME, text, at);
  return /authorization$/i.test(key.name) && looksMadeUp(text, afterWord) ? afterWord : at;
}

/** Where the secret starts, in a value that starts at `at`; or nothing if there is none. */
export function findSecretStart(line: Line, at: number, key: Key): number | undefined {
  const { text } = line;
  const start = skipScheme(text, at, key);
  if (start === at) return startsHarmlessly(line, key, at) ? undefined : at;
  return isAt(PROSE_AFTER_SCHEME, text, start) || isMessageWord(text, start) ? undefined : start;
}

/** A string, whose quotes stay. */
export function readString(line: Line, at: number, key: Key): void {
  const opener = findOpener(line.text, at);
  if (opener === undefined) return;
  const start = findSecretStart(line, opener + 1, key);
  if (start === undefined) return;
  const end = findCloser(line.text, opener);
  hideUnlessHarmless(line, key, start, end);
  line.cursor = Math.max(line.cursor, end + 1);
  if (end === line.text.length) followFolded(line, key);
}

export function readUnquoted(line: Line, at: number, key: Key, stops: Stop[]): void {
  const { text } = line;
  const start = findSecretStart(line, at, key);
  if (start === undefined || isCode(line, key, start)) return;
  if (isAt(MASKED, text, start)) return hide(line, { start, end: start + MASK.length });
  // Digest and AWS follow their scheme with a list of pairs.
  const isList = start > at && isAt(/\w+=[^\s=]/y, text, start);
  const end = isList ? text.length : findValueEnd(text, start, stops);
  hideUnlessHarmless(line, key, start, end);
  followBackslash(line);
  followFolded(line, key);
}

/** What help texts show after a flag: `--password PASSWORD`, `--password <text>`. */
const USAGE =
  /<[\w -]+>|\[[\w=<> -]+\]|(?:[A-Z_]*(?:PASS|TOKEN|SECRET|KEY)[A-Z]*|string|TEXT|VALUE)(?!\S)/y;

/** `-p`, `--host` or `--port=1`. */
export const FLAG = /(?:-\w?|--?[a-z][\w-]*(?:=\S*)?)(?=["']?(?:\s|$)|["'][,\]]|, |\]$)/y;

/** Whether a word after a flag is that of a help text or a message. */
export function isProse(text: string, at: number): boolean {
  return isAt(USAGE, text, at) || isMessageWord(text, at);
}

/** The word after a flag or a directive. */
export function readArgument(line: Line, at: number, key: Key): void {
  if (isAt(QUOTE, line.text, at)) readString(line, at, key);
  else if (!isProse(line.text, at)) readUnquoted(line, at, key, [END_OF_WORD, CLOSING_BRACKET]);
}

export function readFlagArgument(line: Line, at: number, key: Key): void {
  if (!isAt(FLAG, line.text, at)) readArgument(line, at, key);
}

/** The text of an XML element. */
export function readElement(line: Line, at: number, key: Key): void {
  const start = skip(/\s*(?:<!\[CDATA\[)?/y, line.text, at);
  const isData = line.text[start - 1] === "[";
  if (findSecretStart(line, start, key) === undefined) return;
  hideUnlessHarmless(line, key, start, findNext(isData ? /\]\]>/g : /<\//g, line.text, start));
}
