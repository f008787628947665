import type { ErrorReason } from "@x/uri-core";
import { decodePart, fail, findNearMiss, splitPairs } from "@x/uri-core/internal";
import type { Pair, Warn } from "./dialect.ts";

export type Properties = Record<string, string>;

/** How a driver tells keys apart. */
export interface KeyRules {
  /** The keys that it is costly to misspell. */
  keys: string[];
  /** Matches the keys that are read in any case. */
  anyCase?: RegExp;
  /** Other names of `keys`, in lower case. */
  synonyms?: Properties;
  /** What other drivers call `keys` and this one ignores, in lower case. */
  foreign?: Properties;
}

/** The entry for a key that a user wrote, which may be `constructor`. */
export function lookUp<Value>(table: Record<string, Value> = {}, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** The name under which the driver files a key. */
export function spellKey(key: string, { keys, anyCase, synonyms }: KeyRules): string {
  const lower = key.toLowerCase();
  const known = lookUp(synonyms, lower) ?? keys.find((name) => name.toLowerCase() === lower);
  return known && anyCase?.test(key) ? known : key;
}

/** The known key that a key which the driver ignores was meant to be. */
export function findMeant(key: string, { keys, foreign }: KeyRules): string | undefined {
  if (keys.includes(key)) return undefined;
  return lookUp(foreign, key.toLowerCase()) ?? findNearMiss(key, keys);
}

/** The last value of each key. Warns of the keys that the driver would ignore in silence. */
export function collect(pairs: Pair[], rules: KeyRules, warn?: Warn): Properties {
  const properties = Object.fromEntries(pairs.map(([key, value]) => [spellKey(key, rules), value]));
  if (rules.keys.includes("connectTimeout") && /\D/.test(properties.connectTimeout ?? "")) {
    fail("INVALID_VALUE", "connectTimeout is not a whole number");
  }
  for (const key of warn ? Object.keys(properties) : []) {
    const meant = findMeant(key, rules);
    if (meant) {
      warn?.({
        reason: "IGNORED_PARAMETER",
        message: `The driver ignores "${key}"`,
        hint: `Write ${meant}`,
      });
    }
  }
  return properties;
}

/** Decodes as Java's `URLDecoder` does, for which `+` is a space. */
export function decodeForm(part: string, offset: number, label = "A property"): string {
  return decodePart(part.replaceAll("+", " "), label, offset);
}

/** The pairs of `a=1&b` from `from` on. A key without `=` has an empty value. */
export function readQuery(
  text: string,
  from: number,
  decode: (value: string, offset: number) => string = String,
): Pair[] {
  return splitPairs(text, from, text.length).flatMap(({ start, middle, end }): Pair[] =>
    end > start
      ? [[text.slice(start, middle), decode(text.slice(middle + 1, end), middle + 1)]]
      : [],
  );
}

/** What a value means, read in any case. One that the driver would refuse is an error. */
export function choose<Meaning>(
  key: string,
  value: string,
  meanings: Record<string, Meaning>,
  reason: ErrorReason = "INVALID_SSLMODE",
): Meaning {
  return (
    lookUp(meanings, value.toLowerCase()) ??
    fail(reason, `${key} has an unknown value`, `Use one of ${Object.keys(meanings).join(", ")}`)
  );
}

/** The pairs that have a value. */
export function toPairs(record: Record<string, string | undefined>): Pair[] {
  return Object.entries(record).filter((pair): pair is Pair => pair[1] !== undefined);
}

/** Writes `?a=1&b=2`, or nothing. */
export function writeQuery(pairs: Pair[], encode: (value: string, key: string) => string): string {
  return pairs.map(([key, value], at) => `${at ? "&" : "?"}${key}=${encode(value, key)}`).join("");
}
