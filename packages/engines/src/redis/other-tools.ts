// Tools whose URLs keep hosts in the query, or give the login another meaning than ours do.
import { toHost, toPairs, type SplitDsn } from "@x/uri-core/shared";
import type { Host, Pair } from "../connection.ts";
import { WITH_PORT } from "../url.ts";

/** Symfony's `host[a:26379]`, which is a key with no value. */
const HOST_KEY = /^host\[(.+)]$/;

const SYMFONY_KEY = /^(host\[.*|redis_sentinel|sentinel_master|redis_cluster|dbindex|auth)$/;

function has({ pairs }: SplitDsn, pattern: RegExp): boolean {
  return pairs.some(([key]) => pattern.test(key));
}

function readEntry(entry: string): Host {
  const [, name = entry, port] = WITH_PORT.exec(entry) ?? [];
  return toHost(name, port);
}

/** Moves to the hosts each pair in which `findEntry` finds one. */
function addHosts(url: SplitDsn, findEntry: (pair: Pair) => string | undefined): SplitDsn {
  const added = url.pairs.flatMap((pair) => findEntry(pair) || []).map(readEntry);
  const hosts = [...url.hosts.filter(({ host }) => host || added.length === 0), ...added];
  return { ...url, hosts, pairs: url.pairs.filter((pair) => findEntry(pair) === undefined) };
}

/** For a tool that has one default port, for sentinels too. */
function fillPorts(url: SplitDsn): SplitDsn {
  return { ...url, hosts: url.hosts.map((entry) => ({ port: 6379, ...entry })) };
}

/** `secret@host` */
function readLoneToken(url: SplitDsn): SplitDsn {
  const hasPassword = url.password !== undefined || has(url, /^password$/);
  return hasPassword ? url : { ...url, user: undefined, password: url.user };
}

/** Beside sentinels, `auth` is their password. It is the nodes' where these have no other. */
function readSymfony(typed: SplitDsn): SplitDsn {
  const url = readLoneToken(addHosts(typed, ([key]) => HOST_KEY.exec(key)?.[1]));
  const hasSentinels = has(url, /^(redis_sentinel|sentinel_master)$/);
  const pairs = url.pairs.flatMap(([key, value]): Pair[] => {
    if (key !== "auth") return [[key, value]];
    return value ? [[hasSentinels ? "sentinel_password" : "password", value]] : [];
  });
  if (!hasSentinels) return { ...url, pairs };
  const { auth } = Object.fromEntries(url.pairs);
  return fillPorts({ ...url, password: url.password ?? (auth || undefined), pairs });
}

/** With `master_name`, the login before the `@` is the sentinels', and the query has the nodes'. */
function readGoRedis(typed: SplitDsn): SplitDsn {
  const url = addHosts(typed, ([key, value]) => (key === "addr" ? value : undefined));
  // go-redis refuses these keys, so a URL that has one is another tool's.
  if (!has(url, /^master_name$/) || has(url, /^sentinel_?(username|password)$/i)) return url;
  const { user, password, ...others } = url;
  const login = toPairs({ sentinel_username: user, sentinel_password: password });
  return fillPorts({ ...others, pairs: [...login, ...url.pairs] });
}

function isPlain({ scheme }: SplitDsn): boolean {
  return /^(redis|valkey)s?$/.test(scheme);
}

const TOOLS: [fits: (url: SplitDsn) => boolean, read: (url: SplitDsn) => SplitDsn][] = [
  // Lettuce
  [({ scheme }) => /^rediss?-sentinel$/.test(scheme), readLoneToken],
  [(url) => isPlain(url) && has(url, SYMFONY_KEY), readSymfony],
  [(url) => isPlain(url) && has(url, /^(master_name|addr)$/), readGoRedis],
];

/** The URL with its hosts and logins in the usual places, if it is in one of these tools' forms. */
export function followOwnTool(url: SplitDsn): SplitDsn {
  return TOOLS.find(([fits]) => fits(url))?.[1](url) ?? url;
}
