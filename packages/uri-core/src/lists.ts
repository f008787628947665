import { find } from "./find.ts";

/** One `host:port` or `key=value` of a list. Without a second half, `middle` is `end`. */
export interface Span {
  start: number;
  middle: number;
  end: number;
}

function split(
  text: string,
  start: number,
  limit: number,
  between: string,
  within: string,
): Span[] {
  const spans: Span[] = [];
  while (start <= limit) {
    const from = within === ":" && text[start] === "[" ? find(text, "]", start, limit) : start;
    const end = find(text, between, from, limit);
    // In a slice, so that many entries with no second half do not each search the rest of the text.
    const middle = from + find(text.slice(from, end), within, 0, end - from);
    spans.push({ start, middle, end });
    start = end + 1;
  }
  return spans;
}

/** Splits `a:1,[::1]:2,c`, which lies from `start` to `limit`. Empty entries are kept. */
export function splitHosts(text: string, start: number, limit: number): Span[] {
  return split(text, start, limit, ",", ":");
}

/** Splits `a=1&b`, which lies from `start` to `limit`. Empty entries are kept. */
export function splitPairs(text: string, start: number, limit: number): Span[] {
  return split(text, start, limit, "&", "=");
}
