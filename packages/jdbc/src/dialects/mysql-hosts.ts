// Connector/J's hosts, each of which may have its own credentials and settings.
import { toHost, toPairs } from "@x/uri-core/shared";
import { readKeyed, splitEntries, withOwnSettings, type Entry } from "../syntax/address-list.ts";
import { readHosts } from "../syntax/hosts.ts";
import { decodeForm } from "../syntax/pairs.ts";
import type { JdbcHost, Pair, Properties } from "../types.ts";

/** All that holds for one host: its address, its credentials and its own settings. */
export type HostSettings = Partial<Properties>;

/** `user[:password]@` before a host or a group. */
const USERINFO = /^([^@:(]*)(?::([^@]*))?@/;
/** `[a,b]`, but not `[::1]`. */
const GROUP = /^\[(?![\da-f]*:[\da-f]*:).*]$/i;

/** The driver trims each part before it decodes it. */
export function decode(part: string, offset: number, label?: string): string {
  return decodeForm(part.trim(), offset, label);
}

/** Reads `host:port`, `(host=h,port=1)` or `address=(host=h)(port=1)`. */
function readAddress(text: string, { entry, start }: Entry): Pair[][] {
  const keyed = readKeyed(entry);
  if (keyed) return [keyed.map(([key, value]) => [key, decode(value, start)])];
  // An empty port counts as none.
  const address = entry.trim().replace(/(?<!:):$/, "");
  if (!address) return [[]];
  const from = start + entry.indexOf(address);
  const hosts = readHosts(text, from, from + address.length);
  return hosts.map(({ host, port }) => toPairs({ host, port: port?.toString() }));
}

/** The pairs of each host that an entry names: one host, or a group such as `u:p@[a,b]`. */
function readEntry(text: string, { entry, start }: Entry): Pair[][] {
  const [userinfo = "", user = "", password] = USERINFO.exec(entry) ?? [];
  const credentials = toPairs({
    user: decode(user, start, "User name") || undefined,
    password: password && decode(password, start + user.length + 1, "Password"),
  });
  const rest = { entry: entry.slice(userinfo.length), start: start + userinfo.length };
  const members = GROUP.test(rest.entry)
    ? splitEntries(rest.entry.slice(1, -1), rest.start + 1)
    : [rest];
  return members
    .flatMap((member) => readAddress(text, member))
    .map((pairs) => [...credentials, ...pairs]);
}

/** The pairs of each host in the list that lies from `start` to `end`. */
export function readHostList(text: string, start: number, end: number): Pair[][] {
  return splitEntries(text.slice(start, end), start).flatMap((entry) => readEntry(text, entry));
}

/** A host with its own settings, less the credentials that it shares with the first host. */
export function toOwnHost({ host, port, ...own }: HostSettings, first: HostSettings): JdbcHost {
  const isShared = ([key, value]: Pair): boolean =>
    (key === "user" || key === "password") && value === first[key];
  return withOwnSettings(
    toHost(host, port),
    toPairs(own).filter((pair) => !isShared(pair)),
  );
}
