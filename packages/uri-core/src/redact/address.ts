/** How sure it is that the text at some offset is a host, and not more of a password. */
export const UNSURE = 0;
const LIKELY = 1;
export const CERTAIN = 2;

const PAIR_AFTER_SEMICOLON = /;[\w ]{1,40}=/y;
const AFTER_ADDRESS = /(?:[.,;)\]>]|(?<=\d):)?(?:[\s"'`?]|$)|[;|]\w+:\/\//y;

export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

const ADDRESS = /(?:\[[\w:.%-]+\]|[\w.%~\xa1-\uffff-]+)(?::\d+)?/y;

/** The end of the `host:port` list that starts at `start`, whatever follows it; or -1. */
export function findHostListEnd(text: string, start: number): number {
  let end = -1;
  for (ADDRESS.lastIndex = start; ADDRESS.test(text); ADDRESS.lastIndex++) {
    end = ADDRESS.lastIndex;
    if (text[end] !== ",") break;
  }
  return end;
}

export function judgeHost(text: string, start: number): number {
  const end = findHostListEnd(text, start);
  if (end < 0) return text[start] === "[" || text[start] === "/" ? CERTAIN : UNSURE;
  const host = text.slice(start, end);
  if (text[end] === "/" || text[end] === ":" || /:\d/.test(host)) return CERTAIN;
  return /\w\.\w|^localhost$/.test(host) ? LIKELY : UNSURE;
}

/** Whether a well-formed host list starts here and has a path or `;key=` after it. */
export function isWholeAddress(text: string, start: number): boolean {
  const end = text[start] === "/" ? start : findHostListEnd(text, start);
  return end >= 0 && (text[end] === "/" || !!matchAt(PAIR_AFTER_SEMICOLON, text, end));
}

/** Whether a host list starts here that ends the way an address in a sentence does. */
export function endsCleanly(text: string, start: number): boolean {
  const end = findHostListEnd(text, start);
  return end >= 0 && matchAt(AFTER_ADDRESS, text, end) !== undefined;
}
