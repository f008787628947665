// The grammar of a Redis URL, with what Sentinel and Cluster add to it.
import { fail, mayBeSecretKey, splitDsn, type SplitDsn, shiftPosition } from "@x/uri-core/shared";
import type { Settings } from "../connection.ts";
import { checkQuery, rejectList } from "../url.ts";
import { followOwnTool } from "./other-tools.ts";

export interface RedisUrl extends SplitDsn {
  settings?: Settings;
}

const NETWORK_SCHEME = /^((redis|valkey)s?|redis\+(ssl|tls))$/;
export const SOCKET_SCHEME = /^((redis|valkey)[+-])?(unix|socket)$/;

/** The groups are the scheme of one server, which Celery leaves out, and the topology. */
const TOPOLOGY_SCHEME = /^(?:(rediss?|valkeys?)[+-]|(?=sentinel))(sentinel|cluster)$/;

/** What parts the URLs of a list, as in Celery's `sentinel://a;sentinel://b`. */
const NEXT_URL = /[,;](?=(?:sentinel|rediss?|valkeys?):\/\/)/i;

/** A socket's URL may leave out the `//`, and so may Symfony's with its hosts in the query. */
const NO_SLASHES = /^[\w+]+:(?=\/[^/]|[^/]*[?&]host(\[|%5B))/;

/** Lettuce's `#master`. The groups are the URL before it, and the name. */
const FRAGMENT = /^([\w+-]*sentinel:.*)#([^#@&=/?]+)$/is;

export function takesScheme(scheme: string): boolean {
  return [NETWORK_SCHEME, SOCKET_SCHEME, TOPOLOGY_SCHEME].some((form) => form.test(scheme));
}

export function hasTopology(scheme: string): boolean {
  return TOPOLOGY_SCHEME.test(scheme);
}

/** Splits a URL that stands at `start` of the text, to which an error's position refers. */
function splitAt(typed: string, start: number): SplitDsn {
  rejectList(typed, takesScheme);
  const full = typed.replace(NO_SLASHES, "$&//");
  const shift = start + typed.length - full.length;
  try {
    const url = splitDsn(full);
    return { ...url, queryStart: url.queryStart + shift };
  } catch (error) {
    throw shiftPosition(error, shift);
  }
}

function join(first: SplitDsn, next: SplitDsn): SplitDsn {
  const joined = { ...next, hosts: first.hosts.concat(next.hosts) };
  for (const part of ["scheme", "user", "password", "database"] as const) {
    const [one = next[part], other = one] = [first[part], next[part]];
    if (one !== other) {
      const hint = "Only their hosts may differ. In a password, write / as %2F";
      fail("UNSUPPORTED_PARAMETER", `The text is a list of URLs that differ in the ${part}`, hint);
    }
    if (one !== undefined) joined[part] = one;
  }
  return { ...joined, pairs: first.pairs.concat(next.pairs) };
}

/** A list of URLs, as one with several hosts. */
function splitList(text: string): SplitDsn {
  let start = 0;
  const urls = text.split(NEXT_URL).map((typed) => {
    const url = splitAt(typed, start);
    // The caller checks the query of the last.
    if (start + typed.length < text.length) {
      checkQuery({ text: typed, warn: undefined }, url.queryStart - start);
    }
    start += typed.length + 1;
    return url;
  });
  return urls.reduce(join);
}

/** The URL, and the name in its `#master`. Within a secret, `#` is data. */
function splitFragment(text: string): [SplitDsn, string?] {
  const [, before = text, name] = FRAGMENT.exec(text) ?? [];
  const url = splitList(before);
  const [lastKey = ""] = url.pairs.at(-1) ?? [];
  return name && mayBeSecretKey(lastKey) ? [splitList(text)] : [url, name];
}

/** Takes the master's name out of `/MASTER/DB`. A number alone is the database. */
function readSentinelPath(url: SplitDsn, fragment?: string): SplitDsn {
  const [, inPath, database] = /^(?:(?!\d+\/?$)([^/]*)\/?)?(.*)$/s.exec(url.database ?? "") ?? [];
  const names = [inPath, fragment].filter((name): name is string => !!name);
  const pairs = names.map((name): [string, string] => ["sentinelMasterId", name]);
  return { ...url, database, pairs: [...pairs, ...url.pairs] };
}

export function splitUrl(text: string): RedisUrl {
  const [typed, fragment] = splitFragment(text);
  const url = followOwnTool(typed);
  const [, scheme = "redis", topology] = TOPOLOGY_SCHEME.exec(url.scheme) ?? [];
  if (topology === "sentinel") {
    return { ...readSentinelPath(url, fragment), scheme, settings: { topology } };
  }
  return topology === "cluster" ? { ...url, scheme, settings: { topology } } : url;
}
