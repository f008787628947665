// Where the secrets of one connection string lie. Redaction is made for logs, where white space or
// a delimiter may end a password. Here the whole text is one string, so more of it is suspect.
import { ENGINES, findKnownKey, isAdoKeyword } from "@x/engines";
import { isGo, isStackExchange } from "@x/engines/shapes";
import type { Position } from "@x/uri-core";
import { isSecurityKey } from "@x/uri-core/shared";
import { findSecrets } from "@x/uri-core/shared/redact";
import { decodeAscii } from "./pem.ts";

/** What parts two pairs, in one syntax or another. */
const MARKS = /[&;, ]/;

/** Several words, as in `replicaSet`, `read_timeout` or `Max Pool Size`. */
const WORDS =
  /^(?!.[a-z]+$)[A-Za-z][a-z]+([A-Z]+[a-z]{2,}|[_. -][A-Za-z][a-z]+)*(SSL|TLS|MS|Ms|Id)?$/;

function isKnownKey(key: string): boolean {
  return isAdoKeyword(key) || Object.values(ENGINES).some((engine) => findKnownKey(engine, key));
}

/** Whether a key is some tool's, or reads as one, and so is hardly a piece of a password. */
function isSettingName(key: string): boolean {
  return WORDS.test(key) || isKnownKey(key) || (/^[a-z]+$/.test(key) && isSecurityKey(key));
}

/** From the user's `:` to the last `@` before the database. It may hold anything, line ends too. */
function findGoPassword(input: string): Position | undefined {
  const text = input.trim().replace(/^["']|["']$/g, "");
  if (!isGo(text)) return undefined;
  const offset = input.indexOf(text);
  const start = text.indexOf(":", text.startsWith("mysql://") ? "mysql://".length : 0) + 1;
  const end = text.lastIndexOf("@", Math.max(text.lastIndexOf("/"), text.lastIndexOf("(")));
  return start > 0 && start < end ? { start: offset + start, end: offset + end } : undefined;
}

/** A URI's password that holds a space, or a line end where a terminal wrapped it. */
function findSpacedPassword(text: string): Position | undefined {
  const start = /^["'\s]*[\w+.:-]+:\/\/[^:@\s]*:/.exec(text)?.[0].length;
  const end = text.lastIndexOf("@");
  return start && /\s/.test(text.slice(start, Math.max(end, 0))) ? { start, end } : undefined;
}

/** In `host,password=…`, only a comma ends a value. */
function reachComma(text: string, secret: Position): Position {
  const comma = text.indexOf(",", secret.end);
  return { ...secret, end: comma < 0 ? text.length : comma };
}

/** The end of a pair's unquoted secret, with what follows it up to the next setting. */
function findTailEnd(text: string, { start, end }: Position): number {
  const mark = text.charAt(end);
  const isQuoted = /^(".*"|'.*'|\{.*\})$/s.test(text.slice(start, end));
  if (!MARKS.test(mark) || isQuoted || !text.slice(0, start).trimEnd().endsWith("=")) return end;
  const piece = new RegExp(`${mark}[${mark}\\s]*([^=${mark}]*)(\\s*=)?[^${mark}]*`, "y");
  let tailEnd = (piece.lastIndex = end);
  for (let match; (match = piece.exec(text)); tailEnd = piece.lastIndex) {
    const [, key = "", equals] = match;
    // Only a closing quote that was pasted along may be left.
    if (equals ? isSettingName(key.trim()) : /^["']?$/.test(key)) break;
  }
  return tailEnd;
}

export function findAllSecrets(text: string): Position[] {
  let done = 0;
  const isList = isStackExchange(text.trim());
  const secrets = findSecrets(text).flatMap((secret) => {
    if (secret.end <= done) return [];
    done = findTailEnd(text, isList ? reachComma(text, secret) : secret);
    return { start: secret.start, end: done };
  });
  return secrets.concat(findGoPassword(text) ?? findSpacedPassword(text) ?? []);
}

/** Letters and digits alone, since each grammar respells a key in its own way. */
function toLetters(text: string): string {
  return text.toLowerCase().replace(/\W/g, "");
}

/** Tells which keys a grammar has found in what may be the rest of a password. */
export function createTailCheck(text: string): (key: string) => boolean {
  const tails = findAllSecrets(text).flatMap(({ start, end }) => {
    const cut = text.slice(start, end).search(MARKS);
    const tail = text.slice(start + cut, end);
    // A URL's grammar decodes a key, and what is beyond ASCII then has no letters left.
    return cut < 0 ? [] : [tail, decodeAscii(tail.replace(/%[89a-f][\da-f]/gi, ""))].map(toLetters);
  });
  const all = tails.join(" ");
  return (key) => {
    const [head = ""] = key.split(MARKS, 1);
    return tails.length > 0 && all.includes(toLetters(head)) && !isKnownKey(key);
  };
}
