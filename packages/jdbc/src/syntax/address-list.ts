// The host lists of MySQL and MariaDB, where a host may be `address=(host=h)(port=1)(type=replica)`.
import { toPairs, writeHost } from "@x/uri-core/shared";
import type { JdbcHost, Pair } from "../types.ts";
import { splitPair } from "./pairs.ts";

/** One entry of a list, and where it starts in the URL. */
export interface Entry {
  entry: string;
  start: number;
}

/** `address=(a=1)(b=2)` or `(a=1,b=2)`, less the outermost parentheses. */
const KEYED = /^\s*(address\s*=\s*)?\((.*)\)\s*$/;

/** The entries of a list that starts at `offset`. A comma in parentheses or brackets parts nothing. */
export function splitEntries(list: string, offset: number): Entry[] {
  const entries: Entry[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < list.length; at++) {
    const char = list.charAt(at);
    if ("([".includes(char)) depth++;
    if (")]".includes(char)) depth--;
    if (char === "," && depth === 0) {
      entries.push({ entry: list.slice(start, at), start: offset + start });
      start = at + 1;
    }
  }
  return [...entries, { entry: list.slice(start), start: offset + start }];
}

/** The pairs of an entry, if it is written as pairs. */
export function readKeyed(entry: string): Pair[] | undefined {
  const [, address, inside] = KEYED.exec(entry) ?? [];
  const pairs = inside?.split(address ? /\)\s*\(/ : ",").map(splitPair);
  return pairs?.map(([key, value]) => [key.trim(), value.trim()]);
}

/** A host that has `properties` only if it has settings of its own. */
export function withOwnSettings(host: JdbcHost, own: Pair[]): JdbcHost {
  return own.length > 0 ? { ...host, properties: Object.fromEntries(own) } : host;
}

export function writeEntry(entry: JdbcHost, encode: (value: string) => string): string {
  const { host, port, properties = {} } = entry;
  const own = toPairs(properties);
  if (own.length === 0) return writeHost(entry);
  const pairs = [...toPairs({ host, port: port?.toString() }), ...own];
  return `address=${pairs.map(([key, value]) => `(${key}=${encode(value)})`).join("")}`;
}
