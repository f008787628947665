// Readers for the value of a secret key. Each starts where the value does, and hides it if it must.
import { follow, hide, MASK, type Line } from "../line.ts";
import { findNext, isAt, skip } from "../match.ts";
import { findCloser } from "../strings.ts";
import {
  isCode,
  isHarmless,
  isMessageWord,
  looksMadeUp,
  startsHarmlessly,
  type Key,
} from "./harmless.ts";
import { followBackslash, followFolded } from "./later-lines.ts";
import { findValueEnd } from "./stops.ts";
import { ARGUMENT_SYNTAX, type Syntax } from "./syntaxes.ts";

export type ValueReader = (line: Line, at: number, key: Key) => void;

const QUOTE = /["'`]/y;

/** What languages print before a string. */
const WRAPPERS = [
  /(?:Some|Secret\w*|Optional|PASSWORD)[([]/y, // Rust, Python, Java, MySQL
  /string\(\d+\) |s:\d+:/y, // PHP
  /\(string\) \(len=\d+\) |\[\]byte\(/y, // Go
  /<<|[burNE](?=["'])/y, // Erlang, Python, SQL
];

const ARRAY = /\[\s*(?:["']|$|\](?![^\s,)\]}]))|\[\]string\{/y;

function skipWrapper(text: string, at: number): number {
  return Math.max(...WRAPPERS.map((wrapper) => skip(wrapper, text, at)));
}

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
  const isProse = isAt(PROSE_AFTER_SCHEME, text, start) || isMessageWord(text, start);
  return isProse ? undefined : start;
}

/** A string, whose quotes stay. */
export function readString(line: Line, at: number, key: Key): void {
  const opener = skipWrapper(line.text, at);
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
  const firstItem = skip(/\[(?:\]string\{)?/y, line.text, at);
  if (readItems(line, firstItem, key)) follow(line, "array", (next) => readItems(next, 0, key));
}

/** The reader for a value that is a string or an array of them. */
export function chooseStringReader(text: string, at: number): ValueReader | undefined {
  if (isAt(QUOTE, text, skipWrapper(text, at))) return readString;
  return isAt(ARRAY, text, at) ? readArray : undefined;
}

export function readUnquoted(line: Line, at: number, key: Key, syntax: Syntax): void {
  const { text } = line;
  const start = findSecretStart(line, at, key);
  if (start === undefined || isCode(line, key, start)) return;
  if (isAt(MASKED, text, start)) return hide(line, { start, end: start + MASK.length });
  // Digest and AWS follow their scheme with a list of pairs.
  const isList = start > at && isAt(/\w+=[^\s=]/y, text, start);
  const end = isList ? text.length : findValueEnd(text, start, syntax.stops);
  hideUnlessHarmless(line, key, start, end);
  followBackslash(line);
  followFolded(line, key);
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

/** PostgreSQL's `$$…$$` or `$tag$…$tag$`. */
export function readDollarQuoted(line: Line, at: number): void {
  const start = skip(/\$\w*\$/y, line.text, at);
  const end = line.text.indexOf(line.text.slice(at, start), start);
  hide(line, { start, end: end < 0 ? line.text.length : end });
}

/** Looks back from a name to `value": "…", "name": "` or `value="…" key="`. The group is the value. */
const VALUE_BEFORE_NAME = /(?<=value(?:": ?|=)"((?:[^"\\]|\\.){1,1024})",? ?"?\w+(?:": ?|=)")/diy;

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
