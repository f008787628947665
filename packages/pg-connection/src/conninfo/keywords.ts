import { fail, rejectUnexpanded } from "@x/uri-core/internal";
import { store, type Reading } from "./record.ts";

// White space is that of C's isspace, as in libpq.
const SPACE = /[ \t-\r]*/y;
const KEY = /[^ \t-\r=]*/y;

/** The offset after what `pattern` matches at `at`. */
function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}

/** The value that starts at `start`, and the offset after it. */
function readValue(text: string, start: number): [string, number] {
  const quoted = text[start] === "'";
  let value = "";
  let at = quoted ? start + 1 : start;
  for (; at < text.length; at++) {
    const char = text.charAt(at);
    if (quoted ? char === "'" : char === " " || (char >= "\t" && char <= "\r")) {
      return [value, at + 1];
    }
    value += char === "\\" ? text.charAt(++at) : char;
  }
  if (quoted) {
    fail("PARSE_ERROR", "A quoted value is never closed", "Write a ' inside it as \\'", {
      start,
      end: text.length,
    });
  }
  return [value, text.length];
}

/** Reads `host=a password='b c'`. */
export function readKeywords(reading: Reading): void {
  const { text } = reading;
  for (let start = 0; start < text.length && (start = skip(SPACE, text, start)) < text.length;) {
    const end = skip(KEY, text, start);
    const equals = skip(SPACE, text, end);
    if (text[equals] !== "=") {
      fail("PARSE_ERROR", "A keyword has no = after it", "Put a value with spaces in 'quotes'", {
        start,
        end,
      });
    }
    const key = text.slice(start, end);
    const valueStart = skip(SPACE, text, equals + 1);
    const [value, next] = readValue(text, valueStart);
    if (!reading.libpq && (key === "host" || key === "port") && text[valueStart] !== "'") {
      rejectUnexpanded(text, valueStart, next, key);
    }
    store(reading, key, value, start, end);
    start = next;
  }
}
