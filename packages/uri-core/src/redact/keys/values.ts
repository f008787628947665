// Readers for the value of a secret key. Each starts where the value does, and hides it if it must.
import { follow, hide, MASK, type Line } from "../line.ts";
import { findNext, isAt, matchAt, skip } from "../match.ts";
import { findCloser } from "../strings.ts";
import { ARGUMENT_SYNTAX, chooseSyntax, FIELD_SYNTAXES, findValueEnd } from "./ends.ts";
import { PAIR_SYNTAXES, type Syntax } from "./ends.ts";
import { isCode, isHarmless, isMessageWord, looksMadeUp, startsHarmlessly } from "./harmless.ts";
import { followBackslash, followFolded } from "./later-lines.ts";
import type { Key } from "./harmless.ts";

export type ValueReader = (line: Line, at: number, key: Key) => void;

const QUOTE = /["'`]/y;

/** What languages print before a string: `b'…'`, `Some("…")`, `string(8) "…"`, `s:8:"…"`. */
const WRAPPER =
  /(?:(?:Some|Secret\w*|Optional|PASSWORD)[([]|string\(\d+\) |s:\d+:)*(?:[burNE](?=["'])|(?=["'`]))/y;

/** The first word of an `Authorization` header, which stays. */
const AUTH_SCHEME =
  /\[?(?:Bearer|Basic|Token|ApiKey|Digest|Negotiate|NTLM|OAuth|SharedKey|AWS4[\w-]+) +(?=\S)/iy;
const PROSE_AFTER_SCHEME = /(?:token|auth|authentication|header|scheme|realm)\b(?![\d._-])/iy;

/** A value that is hidden already. What follows it must not pass for more of it. */
const MASKED = /\*\*\*(?![^\s,;&)\]}<"'`])/y;

function hideUnlessHarmless(line: Line, key: Key, start: number, end: number): void {
  if (!isHarmless(line, key, line.text.slice(start, end))) hide(line, { start, end });
  line.cursor = Math.max(line.cursor, end);
}

/** Where the secret starts, in a value that starts at `at`; or nothing if there is none. */
function findSecretStart(line: Line, at: number, key: Key): number | undefined {
  const { text } = line;
  const start = key.secrecy === "password" ? at : skip(AUTH_SCHEME, text, at);
  if (start === at) return startsHarmlessly(line, key, at) ? undefined : at;
  const isProse = isAt(PROSE_AFTER_SCHEME, text, start) || isMessageWord(text, start);
  return isProse ? undefined : start;
}

/** A string, whose quotes stay. */
export function readString(line: Line, at: number, key: Key): void {
  const opener = skip(WRAPPER, line.text, at);
  if (!isAt(QUOTE, line.text, opener)) return;
  const start = findSecretStart(line, opener + 1, key);
  if (start === undefined) return;
  const end = findCloser(line.text, opener);
  hideUnlessHarmless(line, key, start, end);
  line.cursor = end + 1;
  if (end === line.text.length) followFolded(line, key);
}

/** Reads the strings of an array, and tells whether it goes on after this line. */
function readItems(line: Line, from: number, key: Key): boolean {
  const { text } = line;
  let at = skip(/[\s,]*/y, text, from);
  while (isAt(QUOTE, text, at)) {
    readString(line, at, key);
    at = skip(/[\s,]*/y, text, findCloser(text, at) + 1);
  }
  return at === text.length;
}

function readArray(line: Line, at: number, key: Key): void {
  if (readItems(line, at + 1, key)) follow(line, "array", (next) => readItems(next, 0, key));
}

/** Reads a string, or an array of them, and tells whether one starts here. */
function readStrings(line: Line, at: number, key: Key): boolean {
  if (isAt(WRAPPER, line.text, at)) readString(line, at, key);
  else if (isAt(/\[\s*(?:["']|$|\](?![^\s,)\]}]))/y, line.text, at)) readArray(line, at, key);
  else return false;
  return true;
}

function readUnquoted(line: Line, at: number, key: Key, syntax: Syntax): void {
  const { text } = line;
  const start = findSecretStart(line, at, key);
  if (start === undefined || isCode(line, key, start)) return;
  if (isAt(MASKED, text, start)) return hide(line, { start, end: start + MASK.length });
  // Digest and AWS follow their scheme with a list of pairs.
  const isList = start > at && isAt(/\w+=[^\s=]/y, text, start);
  hideUnlessHarmless(line, key, start, isList ? text.length : findValueEnd(text, start, syntax));
  followBackslash(line);
  followFolded(line, key);
}

/** The offset after the first `closer` that is not doubled. ADO.NET and ODBC know no other escape. */
function skipDoubled(text: string, opener: number, closer: string): number {
  let at = text.indexOf(closer, opener + 1);
  while (at >= 0 && text[at + 1] === closer) at = text.indexOf(closer, at + 2);
  return at < 0 ? text.length : at + 1;
}

/** The offset after a value in quotes or in ODBC's braces; `at` if it has neither. */
function skipEnclosure({ text }: Line, at: number, key: Key): number {
  const followsSemicolon = isAt(/(?<=; ?)/y, text, key.start);
  if (text[at] === "{")
    return followsSemicolon || key.start === 0 ? skipDoubled(text, at, "}") : at;
  if (!isAt(/["']/y, text, at)) return at;
  if (followsSemicolon) return skipDoubled(text, at, text.charAt(at));
  return Math.min(findCloser(text, at) + 1, text.length);
}

const AFTER_ENCLOSURE = /[,)\]}>/]*(?:\s|$)|;|,[a-z]\w*=/iy;

/** The value of `key=value`. As in a connection string, its quotes are part of it. */
export function readPair(line: Line, at: number, key: Key): void {
  const { text } = line;
  const syntax = chooseSyntax(PAIR_SYNTAXES, line, key, at);
  const isBare = !isAt(/["'{]/y, text, at);
  if (isBare && !syntax.inConnection && text[at] !== "`" && readStrings(line, at, key)) return;
  if (!isBare && findSecretStart(line, at + 1, key) === undefined) return;
  const closed = skipEnclosure(line, at, key);
  if (closed === at) return readUnquoted(line, at, key, syntax);
  const isComplete = !syntax.hasNoQuotes && isAt(AFTER_ENCLOSURE, text, closed);
  const end = isComplete ? closed : findValueEnd(text, closed, syntax);
  if (!isHarmless(line, key, text.slice(at + 1, end - 1))) hide(line, { start: at, end });
  line.cursor = end;
}

const JSON_NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?=\s*(?:[,}\]]|$))/iy;
const JSON_OTHER = /[{[]|(?:true|false|null)\b/y;
const NESTED_OBJECT = /\{(?:\s|["'}]|$)|[&*!][\w-]+$/y;

/** Two plain words in a row, or a word with a colon of its own. */
const PROSE = /[A-Za-z][a-z]* [A-Za-z(][a-z]*\b|\w+:(?:\s|$)/y;

/** Go prints an empty field as `Password: Port:5432`. */
const AFTER_EMPTY_FIELD = /(?<=(?:[{[]|[a-z]:\S{0,256} )\w+: )[a-z]\w+:/iy;

/** Whether the colon before this text is that of a message, and not of a field. */
function isMessage({ text }: Line, at: number, key: Key, { isSentence }: Syntax): boolean {
  if (isAt(AFTER_EMPTY_FIELD, text, at)) return true;
  if (key.secrecy !== "password" && isAt(AUTH_SCHEME, text, at)) return false;
  // `passwd` is also a program, which signs its messages.
  if (key.secrecy === "password" && !/^(?:ch|g)?passwd$/.test(key.name)) {
    return !!isSentence && (isMessageWord(text, at) || isAt(/\w+:(?:\s|$)/y, text, at));
  }
  if (isMessageWord(text, at) || isAt(PROSE, text, at)) return true;
  return !!isSentence && !looksMadeUp(text, at);
}

function readNumber(line: Line, start: number, end: number, key: Key): void {
  if (isHarmless(line, key, line.text.slice(start, end))) return;
  if (key.secrecy === "doubtful") return;
  const quote = line.text.lastIndexOf('"', start);
  hide(line, { start, end, quote: { start: quote, end: quote + 1 } });
}

/** The value of `key: value` or `key => value`. */
export function readField(line: Line, at: number, key: Key): void {
  const { text } = line;
  if (readStrings(line, at, key) || isAt(NESTED_OBJECT, text, at)) return;
  if (isAt(/(?<="\s*:\s*)/y, text, at)) {
    const number = matchAt(JSON_NUMBER, text, at);
    if (number) return readNumber(line, at, at + number.length, key);
    if (isAt(JSON_OTHER, text, at)) return;
  }
  const syntax = chooseSyntax(FIELD_SYNTAXES, line, key, at);
  if (!isMessage(line, at, key, syntax)) readUnquoted(line, at, key, syntax);
}

/** What help texts show after a flag: `--password PASSWORD`, `--password <text>`. */
const USAGE =
  /<[\w -]+>|\[[\w=<> -]+\]|(?:[A-Z_]*(?:PASS|TOKEN|SECRET|KEY)[A-Z]*|string|TEXT|VALUE)(?!\S)/y;

/** The word after a flag or a directive. */
export function readArgument(line: Line, at: number, key: Key): void {
  const { text } = line;
  if (isAt(QUOTE, text, at)) return readString(line, at, key);
  if (isAt(USAGE, text, at) || isMessageWord(text, at)) return;
  readUnquoted(line, at, key, ARGUMENT_SYNTAX);
}

const VALUE_BEFORE_NAME = /(?<=value(?:": ?|=)"((?:[^"\\]|\\.){1,1024})",? ?"?name(?:": ?|=)")/diy;

/** The value in `{"value": "…", "name": "PGPASSWORD"}`. */
export function readEarlierValue(line: Line, _at: number, key: Key): void {
  VALUE_BEFORE_NAME.lastIndex = key.start;
  const [start, end] = VALUE_BEFORE_NAME.exec(line.text)?.indices?.[1] ?? [];
  if (start === undefined || end === undefined || startsHarmlessly(line, key, start)) return;
  hideUnlessHarmless(line, key, start, end);
}

/** The text of an XML element. */
export function readElement(line: Line, at: number, key: Key): void {
  const start = skip(/\s*(?:<!\[CDATA\[)?/y, line.text, at);
  const isData = line.text[start - 1] === "[";
  if (findSecretStart(line, start, key) === undefined) return;
  hideUnlessHarmless(line, key, start, findNext(isData ? /\]\]>/g : /<\//g, line.text, start));
}
