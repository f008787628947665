import type { Position } from "../error.ts";
import { isSecretKey } from "../keys.ts";
import { matchAt } from "./address.ts";
import { skipQuoted } from "./quotes.ts";

/**
 * What parts a key from its value: a colon or an arrow, with a quote or a space after it. A number
 * in JSON has neither, nor has MongoDB's `AWS_SESSION_TOKEN:`.
 */
const SEPARATOR = /(?::|=>)(?:[ \t]*(\\*["'`])|[ \t]+|(?<=["']:)(?=\d)|(?<=_TOKEN:))/g;

/** Without quotes, `key: 5` and `pass: 12` are mostly prose, so the key must be a plainer sign. */
const PLAINLY_SECRET = /pas+(?:word|wd|phrase)$|_pass$|pwd$|secret$|token$|[a-z_-]key$/i;

/** The key that ends before `at`, past any spaces and its closing quote. */
function findKey(text: string, at: number): Position {
  let end = at;
  while (end > 0 && " \"'\\".includes(text.charAt(end - 1))) end--;
  let start = end;
  while (/[\w.-]/.test(text.charAt(start - 1))) start--;
  return { start, end };
}

function startsLine(text: string, at: number): boolean {
  while (at > 0 && " \t-".includes(text.charAt(at - 1))) at--;
  return at === 0 || text[at - 1] === "\n";
}

/** The values of secret keys in JSON, YAML and objects as languages print them. */
export function findSecretFields(text: string, found: Position[]): void {
  SEPARATOR.lastIndex = 0;
  for (let match; (match = SEPARATOR.exec(text));) {
    const { start: keyStart, end: keyEnd } = findKey(text, match.index);
    const key = text.slice(keyStart, keyEnd);
    const [, quote] = match;
    const start = SEPARATOR.lastIndex;
    if (!(quote ? isSecretKey(key) : PLAINLY_SECRET.test(key))) continue;
    if (quote) {
      const after = (SEPARATOR.lastIndex = skipQuoted(text, start - quote.length));
      found.push({ start, end: text.endsWith(quote, after) ? after - quote.length : after });
      continue;
    }
    const inJson = /["']/.test(text.charAt(keyEnd));
    const value = inJson ? /\d*/y : startsLine(text, keyStart) ? /[^\r\n]*/y : /\S*/y;
    SEPARATOR.lastIndex += matchAt(value, text, start)?.length ?? 0;
    found.push({ start, end: SEPARATOR.lastIndex });
  }
}
