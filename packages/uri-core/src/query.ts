import { find } from "./find.ts";

/** One query pair: the key up to `keyEnd`, then `=value` if `end` lies beyond. */
export interface PairSpan {
  start: number;
  keyEnd: number;
  end: number;
}

/** Splits `a=1&b`, which lies from `start` to `limit`. Empty pairs are kept, but for a last one. */
export function splitPairs(text: string, start: number, limit: number): PairSpan[] {
  const spans: PairSpan[] = [];
  // Remembered, so that many pairs without = do not each search the rest of the text.
  let equals = -1;
  while (start < limit) {
    const end = find(text, "&", start, limit);
    if (equals < start) equals = find(text, "=", start, limit);
    spans.push({ start, keyEnd: Math.min(equals, end), end });
    start = end + 1;
  }
  return spans;
}
