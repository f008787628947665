import { find } from "../uri/find.ts";

/** One `host:port` or `key=value` of a list. Without a second half, `middle` is `end`. */
export interface Span {
  start: number;
  middle: number;
  end: number;
}

type Read<Entry> = (text: string, span: Span) => Entry;

function split<Entry>(
  text: string,
  start: number,
  limit: number,
  between: string,
  within: string,
  read: Read<Entry>,
): Entry[] {
  const entries: Entry[] = [];
  while (start <= limit) {
    // The colons within an IPv6 address's brackets do not start a port.
    const from = within === ":" && text[start] === "[" ? find(text, "]", start, limit) : start;
    const end = find(text, between, from, limit);
    // In a slice, so that many entries with no second half do not each search the rest of the text.
    const middle = from + find(text.slice(from, end), within, 0, end - from);
    entries.push(read(text, { start, middle, end }));
    start = end + 1;
  }
  return entries;
}

/** Reads each entry of `a:1,[::1]:2,c`, which lies from `start` to `limit`; empty ones too. */
export function mapHosts<Entry>(
  text: string,
  start: number,
  limit: number,
  read: Read<Entry>,
): Entry[] {
  return split(text, start, limit, ",", ":", read);
}

/** Reads each entry of `a=1&b`, which lies from `start` to `limit`; empty ones too. */
export function mapPairs<Entry>(
  text: string,
  start: number,
  limit: number,
  read: Read<Entry>,
): Entry[] {
  return split(text, start, limit, "&", "=", read);
}

export function splitHosts(text: string, start: number, limit: number): Span[] {
  return mapHosts(text, start, limit, (_, span) => span);
}

export function splitPairs(text: string, start: number, limit: number): Span[] {
  return mapPairs(text, start, limit, (_, span) => span);
}
