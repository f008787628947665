// The cheap pass, which finds the few places that the rules must judge.
import { findNext } from "./match.ts";
import { LINE_RULES, MARK_RULES } from "./rules.ts";

interface Patterns {
  signs: RegExp[];
  anySign: RegExp;
  /** Has a group for each of `MARK_RULES`. */
  markOrQuote: RegExp;
}

function joinPatterns(): Patterns {
  const all = [...MARK_RULES, ...LINE_RULES].flatMap(({ signs }) => signs);
  const bySource = new Map(all.map((sign) => [sign.source, sign]));
  const marks = MARK_RULES.map(({ mark }) => `(${mark.source})`);
  return {
    signs: [...bySource.values()],
    anySign: new RegExp([...bySource.keys()].join("|"), "gi"),
    markOrQuote: new RegExp([...marks, "[\"'`]"].join("|"), "gi"),
  };
}

let patterns: Patterns | undefined;

/** They are joined on first use, so that a bundle which never redacts can drop the rules. */
export function getPatterns(): Patterns {
  return (patterns ??= joinPatterns());
}

/** From this length on, a search for each sign beats one for all: V8 skips ahead in small patterns. */
const LONG_TEXT = 1024;

/** One character is found many times faster than a pattern, so a rare first one is sought alone. */
function findSign(sign: RegExp, text: string, from: number): number {
  const start = sign.source.startsWith("@") ? text.indexOf("@", from) : from;
  return start < 0 ? text.length : findNext(sign, text, start);
}

/** Gives a function for the offset of the next sign, or else the text's end. It only goes forward. */
export function searchSigns(text: string): (from: number) => number {
  const { signs, anySign } = getPatterns();
  if (text.length < LONG_TEXT) return (from) => findNext(anySign, text, from);
  const searches = signs.map((sign) => ({ sign, next: -1 }));
  return (from) => {
    let first = text.length;
    for (const search of searches) {
      if (search.next < from) search.next = findSign(search.sign, text, from);
      first = Math.min(first, search.next);
    }
    return first;
  };
}

export function hasSign(text: string): boolean {
  return searchSigns(text)(0) < text.length;
}
