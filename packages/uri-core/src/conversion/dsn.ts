import { findBuriedPair, rejectPairInPath } from "../connection/buried-pair.ts";
import {
  formatCredentials,
  formatQuery,
  readPassword,
  readUser,
  scanConnectionUri,
  scanLibpqUri,
} from "../connection/connection-uri.ts";
import { mendCredentials } from "../connection/credentials.ts";
import { formatAddress, readAddress, type Address } from "../connection/hosts.ts";
import { splitHosts, splitPairs } from "../connection/lists.ts";
import { fail } from "../error.ts";
import { decodePart, percentEncode } from "../uri/percent.ts";
import { findAuthorityStart, findSchemeEnd } from "../uri/tokenize.ts";
import { toHost } from "./host.ts";
import { findRepeats, toPairs, type Pair } from "./tables.ts";

/** The decoded parts of a DSN. */
export interface DsnParts {
  scheme: string;
  /** A host may be the path of a socket, or empty. */
  hosts: Address[];
  user?: string | undefined;
  password?: string | undefined;
  database?: string | undefined;
  params: Record<string, string>;
  /** The keys that had another value before the one in `params`. */
  repeated?: string[];
}

const SECURITY_KEY = /^(ssl|tls|encrypt|channel_binding|require)/i;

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
export function readDsn(text: string, asLibpq = false, readEntry = readAddress): DsnParts {
  const schemeEnd = findSchemeEnd(text);
  const start = findAuthorityStart(text, schemeEnd);
  if (start < 0) fail("PARSE_ERROR", "The DSN has no // after its scheme");
  const tokens = asLibpq
    ? mendCredentials(text, scanLibpqUri(text, start))
    : scanConnectionUri(text, start);
  const { hostStart, pathStart, pathEnd } = tokens;
  if (findBuriedPair(text, pathEnd + 1, { marks: "?", keys: SECURITY_KEY })) {
    fail("PARSE_ERROR", "A security setting follows a second ?", "Join parameters with &");
  }
  rejectPairInPath(text, pathStart + 1, pathEnd);
  const pairs = readDsnQuery(text, pathEnd + 1);
  const { user, password, ...params } = Object.fromEntries(pairs);
  const path = text.slice(pathStart + 1, pathEnd);
  return {
    scheme: text.slice(0, schemeEnd).toLowerCase(),
    hosts: splitHosts(text, hostStart, pathStart).map((span) => readEntry(text, span)),
    user: user ?? readUser(text, tokens),
    password: password ?? readPassword(text, tokens),
    database: decodePart(path, "Database", pathStart + 1) || undefined,
    params,
    repeated: findRepeats(pairs),
  };
}

export function writeDsn({ scheme, hosts, user, password, database, params }: DsnParts): string {
  const list = hosts.map(({ host, port }) => formatAddress(host, port)).join();
  const path = database ? `/${percentEncode(database)}` : "";
  const query = formatQuery(toPairs(params));
  return `${scheme}://${formatCredentials(user, password)}${list}${path}${query}`;
}

/**
 * The hosts once `host=` and `port=` have replaced the authority's. One port holds for all hosts.
 * Ports are checked, and names are not, since one may be a socket.
 */
export function overrideHosts(hosts: Address[], host?: string, port?: string): Address[] {
  const names = host?.split(",") ?? hosts.map((entry) => entry.host);
  const ports = port?.split(",") ?? hosts.map((entry) => entry.port?.toString());
  if (ports.length > 1 && ports.length !== names.length) {
    fail("INVALID_PORT", "Hosts and ports differ in number");
  }
  return names.map((name, index) => ({
    ...toHost("", ports[ports.length > 1 ? index : 0] || undefined),
    host: name,
  }));
}
