import type { Pair } from "../dialect.ts";
import { writeHost } from "../hosts.ts";
import { toPairs } from "../properties.ts";
import type { JdbcHost } from "../types.ts";

// The host lists of MySQL and MariaDB, where a host may be `address=(host=h)(port=1)(type=replica)`.

/** Calls `read` with each entry of a list. A comma in parentheses or brackets parts nothing. */
export function mapEntries<Entry>(
  list: string,
  offset: number,
  read: (entry: string, start: number) => Entry[],
): Entry[] {
  const entries: Entry[][] = [];
  for (let at = 0, start = 0, depth = 0; at <= list.length; at++) {
    const char = list[at];
    if (char === "(" || char === "[") depth++;
    else if (char === ")" || char === "]") depth--;
    else if (!char || (char === "," && !depth)) {
      entries.push(read(list.slice(start, at), offset + start));
      start = at + 1;
    }
  }
  return entries.flat();
}

/** The pairs of `address=(a=1)(b=2)` or `(a=1,b=2)`, if the entry is one of those. */
export function readKeyed(entry: string): Pair[] | undefined {
  const [, address, inside] = /^\s*(address\s*=\s*)?\((.*)\)\s*$/.exec(entry) ?? [];
  return inside?.split(address ? /\)\s*\(/ : ",").map((pair) => {
    const [key = "", ...value] = pair.split("=");
    return [key.trim(), value.join("=").trim()];
  });
}

export function writeEntry(entry: JdbcHost, encode: (value: string) => string): string {
  const { host, port, properties = {} } = entry;
  const own = toPairs(properties);
  if (own.length === 0) return writeHost(entry);
  const pairs = [...toPairs({ host, port: port?.toString() }), ...own];
  return `address=${pairs.map(([key, value]) => `(${key}=${encode(value)})`).join("")}`;
}
