// The grammar of `host=a password='b c'`, which both readers share.
import type { Position } from "@x/uri-core";
import { fail } from "@x/uri-core/shared";

interface KeywordPair {
  key: string;
  value: string;
  keyAt: Position;
  /** Where the value lies as typed, with its quotes and the space that ends it. */
  valueAt: Position;
}

// White space is that of C's isspace, as in libpq.
const SPACE = /[ \t-\r]*/y;
const KEY = /[^ \t-\r=]*/y;

/** The offset after what `pattern` matches at `at`, or 0 if it does not. */
export function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}

function isSpace(char: string): boolean {
  return char === " " || (char >= "\t" && char <= "\r");
}

function isQuote(char: string): boolean {
  return char === "'";
}

/** The unescaped text from `start` on, and the offset of the character that ends it. */
function readUntil(isEnd: typeof isSpace, text: string, start: number): [string, number] {
  let value = "";
  let at = start;
  for (; at < text.length && !isEnd(text.charAt(at)); at++) {
    if (text[at] === "\\") at++;
    value += text.charAt(at);
  }
  return [value, at];
}

/** The value that starts at `start`, and the offset after it. */
function readValue(text: string, start: number): [string, number] {
  const quoted = text[start] === "'";
  const [value, end] = quoted
    ? readUntil(isQuote, text, start + 1)
    : readUntil(isSpace, text, start);
  if (end < text.length) return [value, end + 1];
  if (!quoted) return [value, text.length];
  const hint = "Write a ' inside it as \\'";
  return fail("PARSE_ERROR", "A quoted value is never closed", hint, { start, end: text.length });
}

/** Gives the pairs one by one, so that the first fault in the text is the one reported. */
export function* readKeywordPairs(text: string): Generator<KeywordPair> {
  let start = skip(SPACE, text, 0);
  while (start < text.length) {
    const end = skip(KEY, text, start);
    const equals = skip(SPACE, text, end);
    if (text[equals] !== "=") {
      const hint = "Put a value with spaces in 'quotes'";
      fail("PARSE_ERROR", "A keyword has no = after it", hint, { start, end });
    }
    const valueStart = skip(SPACE, text, equals + 1);
    const [value, valueEnd] = readValue(text, valueStart);
    const valueAt = { start: valueStart, end: valueEnd };
    yield { key: text.slice(start, end), value, keyAt: { start, end }, valueAt };
    start = skip(SPACE, text, valueEnd);
  }
}
