// Reads a list item by item, whatever its layout and quotes. What an item means is left to a judge.
import { findMargin, type Line, type Secret } from "./line.ts";
import { isAt, skip } from "./match.ts";
import { findCloser, findOpener, QUOTE } from "./strings.ts";

/** An item, without its quotes. */
export interface Item extends Secret {
  /** The offset after it, and after its quotes. */
  after: number;
}

/** Looks at an item, and tells whether it wants the next. */
export type Judge = (line: Line, item: Item) => boolean;

/** A way to write a list. */
interface Layout {
  /** What precedes an item. */
  gap: RegExp;
  /** Whether a quote starts a string, which is then the whole item. */
  hasStrings?: true;
  /** Any other item. */
  word: RegExp;
  /** What such an item needs around it once it is hidden. */
  quote?: string;
  /** The rest of a line after which more items may come. */
  goesOn: RegExp;
}

/** `['-p', 'x']`, auditd's `a0="-p" a1="x"`, or Node's `path: 'mysql', spawnargs: ['-px']`. */
const STRINGS: Layout = {
  // A logger that sorts keys may put others before `spawnargs`.
  gap: /[\s,]*(?:a\d+=|(?:(?:"\w+":"[^"]*",){1,4}"spawnargs":|["']?\w*args["']? ?: ?)?\[\s*)?/iy,
  hasStrings: true,
  word: /(?:-?\d[\d.en+-]*|true|false|null|None|undefined)(?= ?[,)\]]|$)/y,
  goesOn: /$(?<=[,[]\s*)/y,
};

const JSON_LIST: Layout = { ...STRINGS, quote: '"' };

/** `[-p, x]`, as Java prints a list. */
const WORDS: Layout = {
  gap: /,? ?/y,
  hasStrings: true,
  word: /\S{1,1024}?(?=, |,?$|\](?![^\s,)}]))/y,
  goesOn: /$(?<=,)/y,
};

/** YAML's lines of `- x`, but not `- key: x`. */
export const DASHES: Layout = {
  gap: /(?:- +)?/y,
  word: /(?![\w-]+:(?: |$))(?<=- +)\S.*/y,
  goesOn: /$/y,
};

const SHELL: Layout = {
  gap: /\s*/y,
  word: /(?![|&;]+(?:\s|$)|\\$)(?:"(?:\\.|[^"\\]){0,1024}"|'[^']*'|\\.|\S){1,1024}?(?=;?\s|;?$)/y,
  goesOn: /\\$/y,
};

/** A list is JSON if a key or an item in double quotes precedes this offset. */
export function chooseByQuote(text: string, at: number): Layout {
  return isAt(/(?<="[\s:]*)/y, text, at) ? JSON_LIST : STRINGS;
}

/** The layout that shows around the end of an item's text. */
function chooseLayout(text: string, end: number): Layout | undefined {
  if (isAt(/["']?$(?<=(?<!\S)- +\S{0,256})/y, text, end)) return DASHES;
  // On Windows, the path of a program has spaces and so stands in quotes.
  if (isAt(/\s|$|["'] +(?:-|\w+\/|\\$)/y, text, end)) return SHELL;
  if (isAt(QUOTE, text, end)) return chooseByQuote(text, end + 1);
  return isAt(/,(?: |$)/y, text, end) ? WORDS : undefined;
}

function readItem(text: string, start: number, layout: Layout): Item | undefined {
  const opener = layout.hasStrings && findOpener(text, start);
  if (opener !== undefined) {
    const end = findCloser(text, opener);
    // A string before a colon is a key of the object around the list.
    return isAt(/ ?:/y, text, end + 1) ? undefined : { start: opener + 1, end, after: end + 1 };
  }
  const after = skip(layout.word, text, start);
  if (after === start) return undefined;
  const inset = /^(["']).*\1$/.test(text.slice(start, after)) ? 1 : 0;
  return { start: start + inset, end: after - inset, quote: layout.quote, after };
}

/** Hands the items on one line to the judge, and tells whether it wants those of the next. */
function readItems(line: Line, from: number, layout: Layout, judge: Judge): boolean {
  for (let at = from; ;) {
    const start = skip(layout.gap, line.text, at);
    const item = readItem(line.text, start, layout);
    if (!item) return isAt(layout.goesOn, line.text, start);
    if (!judge(line, item)) return false;
    at = item.after;
  }
}

/** Reads the items from this offset on. `name` tells lists apart that are read at the same time. */
export function readList(
  line: Line,
  from: number,
  layout: Layout,
  name: string,
  judge: Judge,
): void {
  if (!readItems(line, from, layout, judge)) return;
  line.sequels.set(name, (next) => readItems(next, findMargin(next), layout, judge));
}

/** Reads the items after the one whose text ends here. */
export function readListAfter(line: Line, end: number, name: string, judge: Judge): void {
  const layout = chooseLayout(line.text, end);
  if (layout) readList(line, skip(QUOTE, line.text, end), layout, name, judge);
}
