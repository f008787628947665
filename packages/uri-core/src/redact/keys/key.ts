// Finds the key around a mark, and has the form that it is written in read its value.
import type { Position } from "../../error.ts";
import { findMargin, follow, type Line } from "../line.ts";
import { isAt, skip, skipBack } from "../match.ts";
import type { Form } from "./forms/form.ts";
import { findForm } from "./forms/index.ts";
import { isInConnection, VARIABLE, type Key } from "./harmless.ts";
import { readBlock } from "./later-lines.ts";
import { IN_QUERY } from "./syntaxes.ts";
import { judgeKey, type Secrecy } from "./words.ts";

const KEY_CHAR = /[\w.%-]/;

/** The word before `key` in `API key: …` and `Account Key=…`. */
const OWNER_BEFORE_KEY = /(?<=\b(api|access|account|secret|private) )key/iy;

/** A name of three words at most. A longer string is a sentence, and one with slashes a path. */
const QUOTED_KEY = /^[\w.:$@[\]-]+(?: [\w.-]+){0,2}$/;

/** YAML's `|` or `>-` in place of a value. */
const BLOCK_SIGN = /[|>][\d+-]{0,2}$/y;

/** A parser's complaint: `Unexpected token: 'else'`. */
const AFTER_COMPLAINT = /(?<=(?:unexpected|unrecognized|illegal) )token/iy;

/** A part of a cache's key: `auth:session:42`. */
const BEFORE_NAMESPACE = /:[a-z]+:[a-z\d]/y;

function decodeKey(key: string): string {
  return key.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function judgeInPlace(line: Line, name: string, range: Position): Secrecy | undefined {
  const { text } = line;
  // Test runners print `PASS: name`.
  if (name === "PASS" && text[range.end] === ":") return undefined;
  const secrecy = judgeKey(name);
  if (!secrecy || secrecy === "password") return secrecy;
  if (isAt(AFTER_COMPLAINT, text, range.start)) return undefined;
  if (isAt(BEFORE_NAMESPACE, text, range.end)) return undefined;
  if (secrecy !== "parameter") return secrecy;
  const isParameter = isInConnection(line, range) || isAt(IN_QUERY, text, range.start);
  return isParameter || VARIABLE.test(name) ? "doubtful" : undefined;
}

function readNextLine(next: Line, lead: RegExp, { read }: Form, key: Key): void {
  const margin = findMargin(next);
  if (!isAt(lead, next.text, margin)) return;
  const at = skip(lead, next.text, margin);
  // The word before the value stands in for the key.
  const standIn = { ...key, start: margin, end: at };
  if (isAt(BLOCK_SIGN, next.text, at)) readBlock(next, at, standIn);
  else read(next, at, standIn);
}

function readValueOf(line: Line, name: string, range: Position): void {
  const secrecy = judgeInPlace(line, name, range);
  if (!secrecy) return;
  const key: Key = { start: range.start, end: range.end, name, secrecy };
  const form = findForm(line.text, key);
  if (!form) return;
  key.secrecy = form.secrecy ?? secrecy;
  const { nextLine } = form;
  if (!nextLine) return form.read(line, skip(form.after, line.text, key.end), key);
  follow(line, "next line", (next) => {
    readNextLine(next, nextLine, form, key);
    return false;
  });
}

/** Reads the key that holds this mark, and its value. */
export function readKey(line: Line, mark: number): void {
  const { text } = line;
  const start = skip(/-*/y, text, skipBack(KEY_CHAR, text, mark));
  const end = skip(/[\w.%-]*/y, text, mark);
  // The rest of the word holds no new key, but `valkey-cli` is also a client.
  line.cursor = text.endsWith("-cli", end) ? end - "-cli".length : end;
  OWNER_BEFORE_KEY.lastIndex = start;
  const owner = OWNER_BEFORE_KEY.exec(text)?.[1];
  const name = decodeKey(text.slice(start, end));
  if (owner) readValueOf(line, `${owner} ${name}`, { start: start - owner.length - 1, end });
  else readValueOf(line, name, { start, end });
}

export function readQuotedKey(line: Line, { start, end }: Position): void {
  const name = line.text.slice(start, end);
  if (!QUOTED_KEY.test(name)) return;
  const key = name.replace(/^-+/, "");
  readValueOf(line, key, { start: end - key.length, end });
}

/** The query of a URL that is not of the web, where `p` would be a page. */
const IN_DATABASE_URL = /(?<=(?<!https?|wss?):\/\/[^\s?]{0,256}\?\S{0,256})/y;
const BESIDE_SHORT_KEY = /(?<=[?&;][ud]=\S{0,256})|.{0,256}[&;][ud]=/y;

/** `p` is a password beside `u` or `d`, for the user and the database. */
export function readShortKey(line: Line, at: number): void {
  if (isAt(IN_DATABASE_URL, line.text, at) && isAt(BESIDE_SHORT_KEY, line.text, at)) {
    readKey(line, at);
  }
}
