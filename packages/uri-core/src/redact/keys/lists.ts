// Judges of a list that a secret key opens, or is an item of.
import { findTextBefore, type Line } from "../line.ts";
import { chooseByQuote, DASHES, readList, readListAfter, type Item } from "../list.ts";
import { isAt, skip } from "../match.ts";
import { findOpener } from "../strings.ts";
import { isHarmless, type Key } from "./harmless.ts";
import {
  findSecretStart,
  FLAG,
  isProse,
  readString,
  skipScheme,
  type ValueReader,
} from "./values.ts";

/** Any bracket in JSON. Elsewhere one may also start a raw password. */
const LIST = /(?<=": ?)\[|\[\s*(?:[bu]?["'`]|$|\d+, |\d*\s?\](?![^\s,)\]}]))/y;
const GO_LIST = /\[\]string\{/y;

function hideItem(line: Line, { start: at, end, quote }: Item, key: Key): void {
  const start = findSecretStart(line, at, key);
  if (start === undefined || isHarmless(line, key, line.text.slice(start, end))) return;
  line.secrets.push({ start, end, quote });
}

/** `passwords: ["a", 1]`, or the lines of `- a` below such a key. */
export function readSecretList(line: Line, at: number, key: Key): void {
  const layout = at === line.text.length ? DASHES : chooseByQuote(line.text, at);
  readList(line, skip(GO_LIST, line.text, at), layout, "secrets", (next, item) => {
    hideItem(next, item, key);
    return true;
  });
}

/** The reader for a value that is a string or a list. */
export function chooseReader(text: string, at: number): ValueReader | undefined {
  if (findOpener(text, at) !== undefined) return readString;
  return isAt(LIST, text, at) || isAt(GO_LIST, text, at) ? readSecretList : undefined;
}

/** The user and password of Redis's AUTH. A flag shows that `auth` is a program instead. */
export function readAuthArguments(line: Line, at: number, key: Key): void {
  readList(line, at, chooseByQuote(line.text, at), "secrets", (next, item) => {
    if (isAt(/--[a-z][a-z-]+["'=]/y, next.text, item.start)) return false;
    hideItem(next, item, { ...key, secrecy: "password" });
    return true;
  });
}

export function readItemAfterFlag(line: Line, at: number, key: Key): void {
  readListAfter(line, at, "next item", (next, item) => {
    const isWord = item.end === item.after && isProse(next.text, item.start);
    if (!isWord && !isAt(FLAG, next.text, item.start)) hideItem(next, item, key);
    return false;
  });
}

// What precedes a list's first item: any, or one that is known to be a key.
const OPENS_LIST = /(?:[([]\s*[bu]?["'`]|- - ["']?)$/;
const OPENS_PAIR =
  /(?:(?:\b(?:define|(?:set|put)\w*)\(|(?:\[|[)\]],)\s*[([])\s*[bu]?["'`]|- - ["']?)$/;

const AFTER_LAST_ITEM = /,?\s?[)\]]|\s*$/y;

/**
 * `["password", "x"]` may be a key and its value, or two names. It is a pair if it is one of several
 * or a setter's arguments, and ends there. If only one of the two holds, the value is in doubt.
 */
export function readItemAfterKey(line: Line, at: number, key: Key): void {
  const before = findTextBefore(line, key.start);
  const isFirst = OPENS_LIST.test(before);
  if (!isFirst && !/^authorization$/i.test(key.name)) return;
  const opensPair = OPENS_PAIR.test(before);
  readListAfter(line, at, "next item", (next, item) => {
    const isLast = isAt(AFTER_LAST_ITEM, next.text, item.after);
    const isHeader = skipScheme(next.text, item.start, key) > item.start;
    if (isHeader || (opensPair && isLast)) hideItem(next, item, key);
    else if (opensPair || (isFirst && isLast))
      hideItem(next, item, { ...key, secrecy: "doubtful" });
    return false;
  });
}
