import type { Position } from "../error.ts";

const ESCAPE = /%[2-7][\da-f]/gi;

/** The text with its printable escapes decoded, and where each of its characters came from. */
function decode(text: string): [string, number[]] {
  const origins: number[] = [];
  let at = 0;
  const decoded = text.replaceAll("+", " ").replace(ESCAPE, (escape, index: number) => {
    while (at <= index) origins.push(at++);
    at += 2;
    return decodeURIComponent(escape);
  });
  while (at <= text.length) origins.push(at++);
  return [decoded, origins];
}

/**
 * The secrets of a string that is percent-encoded as a whole, such as `odbc_connect`'s value.
 * `findPlain` finds those of the decoded string.
 */
export function findEncodedSecrets(
  text: string,
  found: Position[],
  findPlain: (text: string, found: Position[]) => void,
): void {
  if (!text.includes("%3")) return;
  for (const { 0: word, index } of text.matchAll(/[^&=?\s"]+/g)) {
    if (!/%3[ad]/i.test(word)) continue;
    const [decoded, origins] = decode(word);
    const inner: Position[] = [];
    findPlain(decoded, inner);
    const move = (at: number): number => index + (origins[at] ?? word.length);
    for (const { start, end } of inner) found.push({ start: move(start), end: move(end) });
  }
}
