import type { Field, Provider } from "./provider.ts";

export interface Keyword {
  /** What it is filed under. This comes from our tables, so a message may show it. */
  name: string;
  /** What to tell a user to type. */
  main: string;
  field?: Field | undefined;
}

const indexes = new WeakMap<Provider, Map<string, Keyword>>();

function buildIndex(provider: Provider): Map<string, Keyword> {
  const index = new Map<string, Keyword>();
  for (const { spellings, name, role: field } of provider.listKeywords()) {
    const [main = ""] = spellings;
    const unspaced = provider.takesUnspaced ? [main.replaceAll(" ", "")] : [];
    for (const key of [...spellings, ...unspaced]) {
      index.set(key.toLowerCase(), { name: name ?? main, main, field });
    }
  }
  return index;
}

/** A provider's keywords, under each of their spellings in lower case. */
export function listKeywords(provider: Provider): ReadonlyMap<string, Keyword> {
  const index = indexes.get(provider) ?? buildIndex(provider);
  indexes.set(provider, index);
  return index;
}

export function findKeyword(provider: Provider, key: string): Keyword | undefined {
  return listKeywords(provider).get(key.toLowerCase());
}

/** The main spelling of a field's keyword, if the provider has one. */
export function nameField(provider: Provider, field: Field): string | undefined {
  return [...listKeywords(provider).values()].find((keyword) => keyword.field === field)?.main;
}
