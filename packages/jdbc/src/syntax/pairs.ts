import { decodePart, splitPairs, toPairs } from "@x/uri-core/shared";
import type { Jdbc, Pair } from "../types.ts";

/** Decodes as Java's `URLDecoder` does, for which `+` is a space. */
export function decodeForm(part: string, offset: number, label = "A property"): string {
  return decodePart(part.replaceAll("+", " "), label, offset);
}

/** Parts `key=value` at the first `=`. A key without one has an empty value. */
export function splitPair(pair: string): Pair {
  const [key = "", ...value] = pair.split("=");
  return [key, value.join("=")];
}

/** The pairs of `a=1&b` from `from` on. A key without `=` has an empty value. */
export function readQuery(
  text: string,
  from: number,
  decode: (value: string, offset: number) => string = String,
): Pair[] {
  return splitPairs(text, from, text.length)
    .filter(({ start, end }) => end > start)
    .map(({ start, middle, end }) => [
      text.slice(start, middle),
      decode(text.slice(middle + 1, end), middle + 1),
    ]);
}

/** The user and password, then the other properties. */
export function listSettings({ user, password, properties }: Jdbc): Pair[] {
  return [...toPairs({ user, password }), ...toPairs(properties)];
}

/** Writes `?a=1&b=2`, or nothing. */
export function writeQuery(pairs: Pair[], encode: (value: string, key: string) => string): string {
  const query = pairs.map(([key, value]) => `${key}=${encode(value, key)}`).join("&");
  return query && `?${query}`;
}

/** White space at the very end would be lost to whatever trims the URL, so a separator follows. */
export function guardEnd(pairs: string, separator: string): string {
  return /\s$/.test(pairs) ? pairs + separator : pairs;
}

/** Whether Java's `trim` or JavaScript's would change a value. */
export function hasOuterSpace(value: string): boolean {
  return /^[\s\0- ]|[\s\0- ]$/.test(value);
}
