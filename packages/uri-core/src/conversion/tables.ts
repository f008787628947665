import { fail, type ErrorReason } from "../error.ts";

export type Pair = [key: string, value: string];
export type Settings = Record<string, string>;

/** The entry for a key that a user wrote, which may be `constructor`. */
export function lookUp<Value>(table: Record<string, Value> = {}, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** What a value means, read in any case. One that the table lacks is an error. */
export function chooseValue<Meaning>(
  key: string,
  value: string,
  meanings: Record<string, Meaning>,
  reason: ErrorReason = "INVALID_SSLMODE",
): Meaning {
  const words = Object.keys(meanings);
  const word =
    words.find((known) => known.toLowerCase() === value.toLowerCase()) ??
    fail(reason, `${key} has an unknown value`, `Use one of ${words.join(", ")}`);
  return meanings[word] as Meaning;
}

/** The pairs that have a value. */
export function toPairs(record: Record<string, string | undefined>): Pair[] {
  return Object.entries(record).filter((pair): pair is Pair => pair[1] !== undefined);
}

/** The settings whose keys pass `test`, and the others. */
export function partition(
  settings: Settings,
  test: (key: string) => boolean,
): [Settings, Settings] {
  const pairs = toPairs(settings);
  return [
    Object.fromEntries(pairs.filter(([key]) => test(key))),
    Object.fromEntries(pairs.filter(([key]) => !test(key))),
  ];
}

/** The keys that are given more than one value, each once. */
export function findRepeats(pairs: Pair[]): string[] {
  const last = new Map(pairs);
  return [...new Set(pairs.filter(([key, value]) => last.get(key) !== value).map(([key]) => key))];
}
