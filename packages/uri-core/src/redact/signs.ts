// The cheap pass, which finds the few places that the rules must judge.
import { findNext, isAt } from "./match.ts";
import { RULES } from "./rules.ts";

/** Words and symbols are sought apart: V8 takes twice as long over one pattern for both. */
interface Patterns {
  words: RegExp;
  symbols: RegExp;
  /** Has a group for each of `RULES`. */
  markOrQuote: RegExp;
}

function joinPatterns(): Patterns {
  const signs = [...new Set(RULES.flatMap((rule) => rule.signs))];
  const join = (ignoreCase: boolean): string =>
    signs.flatMap((sign) => (sign.ignoreCase === ignoreCase ? sign.source : [])).join("|");
  const marks = RULES.map(({ mark }) => `(${mark.source})`);
  return {
    words: new RegExp(join(true), "gi"),
    symbols: new RegExp(join(false), "g"),
    markOrQuote: new RegExp([...marks, "[\"'`]"].join("|"), "gi"),
  };
}

let patterns: Patterns | undefined;

/** They are joined on first use, so that a bundle which never redacts can drop the rules. */
export function getPatterns(): Patterns {
  return (patterns ??= joinPatterns());
}

/** Gives a function for the offset of the next sign, or else the text's end. It only goes forward. */
export function searchSigns(text: string): (from: number) => number {
  const { words, symbols } = getPatterns();
  let word = -1;
  let symbol = -1;
  return (from) => {
    if (word < from) word = findNext(words, text, from);
    if (symbol < from) symbol = findNext(symbols, text, from);
    return Math.min(word, symbol);
  };
}

export function hasSign(text: string): boolean {
  const { words, symbols } = getPatterns();
  return isAt(symbols, text, 0) || isAt(words, text, 0);
}
