import { fail, findNearMiss, findRepeats, lookUp } from "@x/uri-core/shared";
import type { Pair, Properties, Warn } from "../types.ts";

/** How a driver tells keys apart. */
export interface KeyRules {
  /** The keys that it is costly to misspell. */
  keys: string[];
  /** Those of `keys` that the driver reads in any case. */
  anyCase?: string[];
  /** Other names of `anyCase`, in lower case. */
  synonyms?: Properties;
  /** What other drivers call `keys` and this one ignores, in lower case. */
  foreign?: Properties;
}

/** The name under which the driver files a key. */
export function spellKey(key: string, { anyCase, synonyms }: KeyRules): string {
  const lower = key.toLowerCase();
  return lookUp(synonyms, lower) ?? anyCase?.find((name) => name.toLowerCase() === lower) ?? key;
}

/** The known key that a key which the driver ignores was meant to be. */
export function findMeant(key: string, { keys, foreign }: KeyRules): string | undefined {
  if (keys.includes(key)) return undefined;
  return lookUp(foreign, key.toLowerCase()) ?? findNearMiss(key, keys);
}

export function warnIgnored(warn: Warn, message: string, hint?: string): void {
  warn?.({ reason: "IGNORED_PARAMETER", message, ...(hint && { hint }) });
}

/** The key that names a Java class which opens the connection in the driver's place. */
export function findSocketFactory(properties: Properties): string | undefined {
  return Object.keys(properties).find((key) => /^socketFactory(Class)?$/i.test(key));
}

/** The last value of each key, under the driver's name for it. */
export function keepLast(pairs: Pair[], rules: KeyRules, warn?: Warn): Properties {
  const spelt = pairs.map(([key, value]): Pair => [spellKey(key, rules), value]);
  for (const key of findRepeats(spelt)) {
    // Any other key might be a piece of a raw password.
    const name = rules.keys.includes(key) ? `"${key}"` : "A property";
    warnIgnored(warn, `${name} is repeated, and only its last value is kept`);
  }
  return Object.fromEntries(spelt);
}

/** As `keepLast`, and warns of the keys that the driver would ignore in silence. */
export function collect(pairs: Pair[], rules: KeyRules, warn?: Warn): Properties {
  const properties = keepLast(pairs, rules, warn);
  if (rules.keys.includes("connectTimeout") && /\D/.test(properties.connectTimeout ?? "")) {
    fail("INVALID_VALUE", "connectTimeout is not a whole number");
  }
  if (!warn) return properties;
  for (const key of Object.keys(properties)) {
    const meant = findMeant(key, rules);
    if (meant) warnIgnored(warn, `The driver ignores "${key}"`, `Write ${meant}`);
  }
  return properties;
}
