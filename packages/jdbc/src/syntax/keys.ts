import { fail, findNearMiss, lookUp } from "@x/uri-core/internal";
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

/** The last value of each key. Warns of the keys that the driver would ignore in silence. */
export function collect(pairs: Pair[], rules: KeyRules, warn?: Warn): Properties {
  const properties = Object.fromEntries(pairs.map(([key, value]) => [spellKey(key, rules), value]));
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
