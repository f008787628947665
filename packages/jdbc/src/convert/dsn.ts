import { percentEncode } from "@x/uri-core";
import {
  decodePart,
  fail,
  findAuthorityStart,
  findSchemeEnd,
  formatAddress,
  formatCredentials,
  formatQuery,
  mendCredentials,
  readAddress,
  readPassword,
  readUser,
  scanConnectionUri,
  scanLibpqUri,
  splitHosts,
  splitPairs,
} from "@x/uri-core/internal";
import type { Pair } from "../dialect.ts";
import { toPairs } from "../properties.ts";
import type { Dsn } from "./conversion.ts";

/** The decoded pairs from `from` on. A key without `=` is `true`. */
export function readDsnQuery(text: string, from: number): Pair[] {
  const part = (start: number, end: number): string =>
    decodePart(text.slice(start, end), "A parameter", start, true);
  return splitPairs(text, from, text.length)
    .filter(({ start, end }) => end > start)
    .map(({ start, middle, end }) => [
      part(start, middle),
      middle < end ? part(middle + 1, end) : "true",
    ]);
}

/** Reads a DSN. `user=` and `password=` in the query beat what stands before the host. */
export function readDsn(text: string, asLibpq = false): Dsn {
  const schemeEnd = findSchemeEnd(text);
  const start = findAuthorityStart(text, schemeEnd);
  if (start < 0) fail("PARSE_ERROR", "The DSN has no // after its scheme");
  const tokens = asLibpq
    ? mendCredentials(text, scanLibpqUri(text, start))
    : scanConnectionUri(text, start);
  const { hostStart, pathStart, pathEnd } = tokens;
  if (/\?(ssl|tls|encrypt|channel_binding|require)[\w-]*=/i.test(text.slice(pathEnd + 1))) {
    fail("PARSE_ERROR", "A security setting follows a second ?", "Join parameters with &");
  }
  const { user, password, ...params } = Object.fromEntries(readDsnQuery(text, pathEnd + 1));
  const path = text.slice(pathStart + 1, pathEnd);
  return {
    scheme: text.slice(0, schemeEnd).toLowerCase(),
    hosts: splitHosts(text, hostStart, pathStart).map((span) => readAddress(text, span)),
    user: user ?? readUser(text, tokens),
    password: password ?? readPassword(text, tokens),
    database: decodePart(path, "Database", pathStart + 1) || undefined,
    params,
  };
}

export function writeDsn({ scheme, hosts, user, password, database, params }: Dsn): string {
  const list = hosts.map(({ host, port }) => formatAddress(host, port)).join();
  const path = database ? `/${percentEncode(database)}` : "";
  return `${scheme}://${formatCredentials(user, password)}${list}${path}${formatQuery(toPairs(params))}`;
}
