import type { Position } from "../error.ts";
import { hide, type Line } from "./line.ts";
import { isAt, skip } from "./match.ts";

export const QUOTE = /["'`]/y;

/** What languages print before a string. */
const WRAPPERS = [
  /(?:Some|Secret\w*|Optional|PASSWORD)[([]/y, // Rust, Python, Java, MySQL
  /string\(\d+\) |s:\d+:/y, // PHP
  /\(string\) \(len=\d+\) |\[\]byte\(/y, // Go
  /<<|[burNE](?=["'])/y, // Erlang, Python, SQL
];

/** A quote that is no apostrophe: no letter precedes it, but for a prefix as in `b'…'`. */
const OPENER = /(?<=^|[^\w\\\x80-\uffff]|\b[bufrNE])["'`]/y;

/** An escape, or a quote. SQL, CSV and YAML escape a quote by doubling it. */
const ESCAPE_OR_QUOTE = /\\.|(["'`])\1?/g;

const AFTER_CLOSER = /[\s,;:.)\]}<>/|&]|$/y;

/** After a quote: the rest of a raw password, and a host. A quote after `,` starts a new string. */
const REST_OF_PASSWORD = /(.)(?:(?!\1)\S|(?<![,:=([{])\1){0,128}@[\w.-]+(?:[:/]|\1)/y;

/** The offset of the quote, if a string starts here. */
export function findOpener(text: string, at: number): number | undefined {
  const opener = Math.max(...WRAPPERS.map((wrapper) => skip(wrapper, text, at)));
  return isAt(QUOTE, text, opener) ? opener : undefined;
}

export function opensString(text: string, at: number): boolean {
  return isAt(OPENER, text, at);
}

function closesString(text: string, at: number): boolean {
  return isAt(AFTER_CLOSER, text, at + 1) && !isAt(REST_OF_PASSWORD, text, at);
}

/** The offset of the first `closer` that is not doubled, or else the text's end. */
export function findUndoubled(text: string, opener: number, closer: string): number {
  let at = text.indexOf(closer, opener + 1);
  while (at >= 0 && text[at + 1] === closer) at = text.indexOf(closer, at + 2);
  return at < 0 ? text.length : at;
}

/** Logs often quote without escaping, so a quote in the middle of a word closes nothing. */
function findEscapedCloser(text: string, opener: number): number {
  ESCAPE_OR_QUOTE.lastIndex = opener + 1;
  for (let match; (match = ESCAPE_OR_QUOTE.exec(text));) {
    if (match[0] === text[opener] && closesString(text, match.index)) return match.index;
  }
  return text.length;
}

/** The offset of the quote that closes the one at `opener`, or else the text's end. */
export function findCloser(text: string, opener: number): number {
  const escaped = findEscapedCloser(text, opener);
  if (!text.startsWith("''", escaped - 1) || text[opener] !== "'") return escaped;
  // `'a\'' b'` is one string in SQL and YAML, which know no backslash. The longer reading is safe.
  const doubled = findUndoubled(text, opener, "'");
  const isLonger = doubled > escaped && doubled < text.length && closesString(text, doubled);
  return isLonger ? doubled : escaped;
}

/** Hides what the string at `opener` holds. */
export function hideString(line: Line, opener: number): void {
  hide(line, { start: opener + 1, end: findCloser(line.text, opener) });
  line.cursor++;
}

const STARTS_QUOTED_CONNECTION = /^["'`][\w+.-]+(?::\S| *=)/;

/** One string ends and another starts, as in `"a": "b"` and `"a" to "b"`. */
const BETWEEN_STRINGS = /(["'`])(?:[,:][\s[{]*|\s(?:[^"'`]*[\s=])?)\1/;

const JSON_ESCAPE = /\\(?:["\\/bfnrt]|u[\da-f]{4})/gi;

function isEscapedJson(content: string): boolean {
  return content.includes("\\") && !/["\\]/.test(content.replace(JSON_ESCAPE, ""));
}

/**
 * What lies between the quotes, if all of the text is one connection string pasted with them. Its
 * password may then hold that quote, or a backslash, as it is.
 */
export function findPastedString(text: string): Position | undefined {
  const end = text.trimEnd().length - 1;
  if (text[end] !== text[0] || !STARTS_QUOTED_CONNECTION.test(text)) return undefined;
  const content = text.slice(1, end);
  if (BETWEEN_STRINGS.test(content) || isEscapedJson(content)) return undefined;
  return { start: 1, end };
}
