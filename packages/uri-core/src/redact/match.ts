/** What a sticky pattern matches at this offset. */
export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** Whether a sticky pattern matches at this offset. */
export function isAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

export function isAnyAt(patterns: RegExp[], text: string, at: number): boolean {
  return patterns.some((pattern) => isAt(pattern, text, at));
}

/** The offset after what a sticky pattern matches here, if anything. */
export function skip(pattern: RegExp, text: string, at: number): number {
  return isAt(pattern, text, at) ? pattern.lastIndex : at;
}

/** The offset where the text starts that a sticky pattern captures as it looks back from here. */
export function skipBack(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return at - (pattern.exec(text)?.[1]?.length ?? 0);
}

/** The offset of a global pattern's next match, or else the text's end. */
export function findNext(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/** Whether a word is in a list, which parts its words with white space and ends with some. */
export function isListed(word: string, list: string): boolean {
  return word !== "" && (list.includes(` ${word} `) || list.includes(` ${word}\n`));
}

/** A pattern for any of these, whatever its case. */
export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "i");
}
