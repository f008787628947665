import type { Position } from "@x/uri-core";
import { fail } from "@x/uri-core/shared";

/** One `key=value`, from the key's first character to the value's last. */
export interface Pair extends Position {
  /** In lower case. */
  key: string;
  /** Absent in `key=`, which takes an earlier value back. */
  value: string | undefined;
  quoted: boolean;
}

/** What a grammar rule took from the text, and where it stopped. */
interface Token {
  text: string;
  end: number;
}

/** The rules in which ADO.NET and ODBC differ. */
export interface Grammar {
  /** Matches a key, in its first group, and the `=` after it. Sticky. */
  key: RegExp;
  /** For each character that opens a quoted value, the one that closes it. */
  quotes: Record<string, string>;
  /** Whether a value with no quotes around it may end in one. */
  allowsLastQuote: boolean;
  /** What to type, for every fault. */
  hint: string;
}

export const ADO: Grammar = {
  // In a key, == stands for =.
  key: /((?:[^=]|==)*)=(?!=)/y,
  quotes: { '"': '"', "'": "'" },
  allowsLastQuote: false,
  hint: 'Put a value that has ; or a quote in "…", and double each " in it',
};

export const ODBC: Grammar = {
  key: /([^=]*)=/y,
  quotes: { "{": "}" },
  allowsLastQuote: true,
  hint: "Put a value that has ; or { in braces, and double each } in it",
};

/** The pairs of a text, as far as it follows the grammar. */
export interface Scan {
  pairs: Pair[];
  fault?: Fault;
}

interface Fault extends Position {
  message: string;
}

// White space is Unicode's, as in .NET: U+0085 counts, and U+FEFF does not.
const SPACE = /\p{White_Space}*/uy;
const GAP = /[;\p{White_Space}]*/uy;
const TRAILING_SPACE = /(?<!\p{White_Space})\p{White_Space}+$/u;
const CONTROL = /\p{Cc}/u;
const CONTROL_BUT_SPACE = /(?!\p{White_Space})\p{Cc}/u;

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return from + (pattern.exec(text)?.[0].length ?? 0);
}

function findSemicolon(text: string, from: number): number {
  const at = text.indexOf(";", from);
  return at < 0 ? text.length : at;
}

function readKey(text: string, start: number, { key }: Grammar): Token | string {
  key.lastIndex = start;
  const name = key.exec(text)?.[1];
  if (name === undefined) return "A part of the text is not key=value";
  if (!name) return "A key is empty";
  return { text: name.replaceAll("==", "=").replace(TRAILING_SPACE, ""), end: key.lastIndex };
}

/** Within the quotes, the closing character doubled stands for itself. */
function readQuotedValue(text: string, start: number, close: string): Token | string {
  let at = text.indexOf(close, start + 1);
  while (at >= 0 && text[at + 1] === close) at = text.indexOf(close, at + 2);
  if (at < 0) return `A value has no closing ${close}`;
  if (skip(SPACE, text, at + 1) < findSemicolon(text, at)) {
    return `A value goes on after its closing ${close}`;
  }
  return { text: text.slice(start + 1, at).replaceAll(close + close, close), end: at + 1 };
}

function readBareValue(text: string, start: number, grammar: Grammar): Token | string {
  const value = text.slice(start, findSemicolon(text, start)).replace(TRAILING_SPACE, "");
  if (CONTROL_BUT_SPACE.test(value)) return "A value has a control character";
  if (/["']$/.test(value) && !grammar.allowsLastQuote) return "A bare value ends in a quote";
  return { text: value, end: start + value.length };
}

/** The pair that starts at `start`, or what is wrong with it. */
function readPair(text: string, start: number, grammar: Grammar): Pair | string {
  const key = readKey(text, start, grammar);
  if (typeof key === "string") return key;
  const from = skip(SPACE, text, key.end);
  const close = grammar.quotes[text.charAt(from)];
  const value = close ? readQuotedValue(text, from, close) : readBareValue(text, from, grammar);
  if (typeof value === "string") return value;
  const isSet = value.end > from;
  // .NET objects to a tab or a line end in a key only when it stores a value under it.
  if ((isSet ? CONTROL : CONTROL_BUT_SPACE).test(key.text)) return "A key has a control character";
  return {
    key: key.text.toLowerCase(),
    value: isSet ? value.text : undefined,
    quoted: close !== undefined,
    start,
    end: value.end,
  };
}

/** Never throws, so that a text can be tried under each grammar. */
export function scan(text: string, grammar: Grammar): Scan {
  const pairs: Pair[] = [];
  let start = skip(GAP, text, 0);
  while (start < text.length) {
    const pair = readPair(text, start, grammar);
    if (typeof pair === "string") {
      return { pairs, fault: { message: pair, start, end: findSemicolon(text, start) } };
    }
    pairs.push(pair);
    start = skip(GAP, text, pair.end);
  }
  return { pairs };
}

/** Whether the text followed the grammar, with no part that lacks its `=`. */
export function isSound({ pairs, fault }: Scan): boolean {
  return !fault && !pairs.some(({ key }) => key.includes(";"));
}

/** The pairs of a text that must follow the grammar to its end. */
export function readPairs(text: string, grammar: Grammar): Pair[] {
  const { pairs, fault } = scan(text, grammar);
  if (!fault) return pairs;
  return fail("PARSE_ERROR", fault.message, grammar.hint, locate(fault));
}

/** Where a pair lies, without the pair itself, which an error must not hold. */
export function locate({ start, end }: Position): Position {
  return { start, end };
}
