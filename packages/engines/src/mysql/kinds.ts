// The kinds of value that only MySQL's tools have.
import { fail } from "@x/uri-core/shared";
import { kind, words, type Kind } from "../kinds.ts";

export const goFlag: Kind<boolean> = {
  ...words({ true: true, false: false, 1: true, 0: false }),
  write: String,
};

/** Go's driver puts the names of character sets and collations into SQL as they stand. */
function checkNames(list: string, key: string): string {
  return /^\w+(,\w+)*$/.test(list) ? list : fail("INVALID_VALUE", `${key} is not a name`);
}

export const goNames: Kind<string> = { read: checkNames, write: checkNames };

/** Go's driver tries `utf8mb4,utf8` in turn. Others take one, and every server has the first. */
export function firstName(list: string): string {
  return list.replace(/,.*/s, "");
}

/** In upper case, from `a,b`, or from `["a","b"]` as mysql2's own URLs have it. */
export const wordList: Kind<string[]> = kind((list) => list.toUpperCase().match(/[\w-]+/g) ?? []);

const dateType = words({ date: "DATE", datetime: "DATETIME", timestamp: "TIMESTAMP" });

export const dateTypes: Kind<("DATE" | "DATETIME" | "TIMESTAMP")[]> = kind((list, key) =>
  wordList.read(list, key)?.flatMap((word) => dateType.read(word, key) ?? []),
);

type Scalar = string | number | boolean;

function readJson(value: string): [string, unknown][] | undefined {
  try {
    return Object.entries(JSON.parse(value) as object);
  } catch {
    return undefined;
  }
}

/** `a=1,b='x,y'` as JDBC has it, or `a:x,b:y`. */
const ENTRY = / *([\w.-]+) *[=:] *(?:'([^']*)'|([^,'()@]*))(?:,|$)/gy;

function readEntries(value: string): [string, unknown][] | undefined {
  const matches = [...value.matchAll(ENTRY)];
  if (matches.map(([typed]) => typed).join("") !== value) return undefined;
  return matches.map(([, name = "", quoted, bare = ""]) => [
    name,
    quoted ?? (/^-?[\d.]+$/.test(bare) && `${+bare}` === bare ? +bare : bare),
  ]);
}

/** Names with plain values, as JSON, which the Node drivers' URLs have, or as a list. */
function record<Value>(name: RegExp, adapt: (value: Scalar) => Value): Kind<Record<string, Value>> {
  const isPlain = (entry: [string, unknown]): entry is [string, Scalar] =>
    name.test(entry[0]) && typeof entry[1] !== "object";
  return {
    read(value, key) {
      const entries = value.startsWith("{") ? readJson(value) : readEntries(value);
      if (!entries?.every(isPlain)) {
        fail("INVALID_VALUE", `${key} is not a list of names and values`, 'Write {"name":"value"}');
      }
      return Object.fromEntries(entries.map(([one, given]) => [one, adapt(given)]));
    },
    write: (value) => JSON.stringify(value),
  };
}

export const attributes: Kind<Record<string, string>> = record(/./, String);

/** mariadb would strip any other character from a name, and so set another variable. */
export const variables: Kind<Record<string, Scalar>> = record(/^\w+$/, (value) => value);

export function onlyFlag(value: unknown): boolean {
  if (typeof value === "boolean") return value;
  return fail("INVALID_VALUE", "mariadb takes only true or false for dateStrings");
}

/** A `+` that went through a form encoder has become a space, and mysql2 knows UTC only as Z. */
export function toZone(value: string): string {
  return value.replace(/^ /, "+").replace(/^UTC$/i, "Z");
}

/** For the name of a zone, mysql2 would take UTC. */
export function toOffset(value: string): string {
  const zone = toZone(value);
  if (/^(local|Z|[+-]\d\d:\d\d)$/.test(zone)) return zone;
  return fail("INVALID_VALUE", "mysql2 does not know this timezone", "Write Z, local or +02:00");
}
