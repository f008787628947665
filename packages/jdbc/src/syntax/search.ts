/** Where a global `pattern` first matches from `from` on, or the end of the text. */
export function search(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/** The match of a sticky `pattern` that starts exactly at `at`. */
export function matchAt(text: string, pattern: RegExp, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where `hosts/database?query` parts. A part that is missing starts where the next would. */
export function findParts(text: string, start: number): { slash: number; query: number } {
  const slash = search(text, /[/?]/g, start);
  return { slash, query: search(text, /\?/g, slash) };
}
