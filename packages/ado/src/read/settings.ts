import { mayBeSecretKey } from "@x/uri-core/shared";
import type { Pair } from "../grammar/scan.ts";
import { findKeyword } from "../providers/keywords.ts";
import type { Fields, Properties, Provider, Setting, Warn } from "../providers/provider.ts";
import { judgeUnknownKey } from "./unknown-keys.ts";

/** The index of the first pair with a secret, which may also be in a `user:password@host`. */
function findFirstSecret(pairs: Pair[]): number {
  const lastAt = pairs.findLastIndex(({ key, value }) => `${key}${value}`.includes("@"));
  const index = pairs.findIndex(
    ({ key, value }, at) => mayBeSecretKey(key) || (at < lastAt && value?.includes(":")),
  );
  return index < 0 ? pairs.length : index;
}

function checkKeys(pairs: Pair[], provider: Provider, warn: Warn): void {
  const secret = findFirstSecret(pairs);
  for (const [index, pair] of pairs.entries()) {
    if (findKeyword(provider, pair.key)) continue;
    const unknown = { pair, previous: pairs[index - 1], followsSecret: index > secret };
    judgeUnknownKey(unknown, provider, warn);
  }
}

/** The pair that counts for each keyword, across its spellings. */
function choosePairs(pairs: Pair[], provider: Provider, warn: Warn): Map<string, Pair> {
  const takes = provider.odbc?.takes ?? "last";
  const chosen = new Map<string, Pair>();
  const repeated = new Set<string>();
  for (const pair of pairs) {
    const known = findKeyword(provider, pair.key);
    const name = known?.name ?? pair.key;
    const earlier = chosen.get(name);
    if (known && earlier && earlier.value !== pair.value) repeated.add(known.main);
    if (!earlier || takes === "last") chosen.set(name, pair);
  }
  for (const keyword of repeated) {
    const message = `${keyword} is given more than once, and ${provider.name} takes the ${takes}`;
    warn?.({ reason: "IGNORED_PARAMETER", message, hint: "Keep one of them" });
  }
  return chosen;
}

function isSetting(pair: Pair): pair is Setting {
  return pair.value !== undefined;
}

/** Files each pair under the provider's keyword for it. */
export function readSettings(
  pairs: Pair[],
  provider: Provider,
  warn: Warn,
): { fields: Fields; properties: Properties } {
  checkKeys(pairs, provider, warn);
  const fields: Fields = {};
  const properties = new Map<string, string>();
  for (const [name, pair] of choosePairs(pairs, provider, warn)) {
    if (!isSetting(pair)) continue;
    const field = findKeyword(provider, pair.key)?.field;
    if (field) fields[field] = pair;
    else properties.set(name, pair.value);
  }
  return { fields, properties: Object.fromEntries(properties) };
}
