import { resolveSslMode, type SslPlan } from "@x/sslmode";
import { fail, findNearMiss, isSecretKey, quoteKey } from "@x/uri-core/internal";
import { choose, toPairs, type Properties } from "../properties.ts";
import type { JdbcHost } from "../types.ts";
import type { Context, Rename } from "./conversion.ts";

/** Keys that bear on who can read the traffic, or on how either side proves who it is. */
const SECURITY =
  /ssl|tls|cert|crypt|trust|key_?store|wallet|cipher|auth|gss|krb|kerberos|jaas|spnego|sspi|secur|channel_?binding|requirepeer|socketFactory|RsaPublicKey|passfile|odbc|^service$|^scram/i;

/** Common keys that have no counterpart. These are no piece of a password, so they can be named. */
const NAMEABLE =
  /^((socket|login|pool|query|lock)_?timeout|prepareThreshold|stringtype|reWriteBatched(Inserts|Statements)|(server)?Timezone|useUnicode|autoReconnect|allow(MultiQueries|PublicKeyRetrieval)|zeroDateTimeBehavior|(cache|useServer)PrepStmts|readOnly|connection_limit|pgbouncer|client_encoding|keepalives_(idle|interval|count)|ssl(factory|hostnameverifier|crl|crldir|sni|certmode|_m(in|ax)_protocol_version|-(ca|cert|key))|socketFactory|(trust|client)CertificateKeyStore(Url|Type|Password)|passfile|hostaddr|load_balance|retry_(count|delay)|wallet_location)$/i;

/** `The setting "name"`, or `A setting` where the name could be the tail of a raw password. */
export function describe(key: string, { text }: Context): string {
  // Judging a key takes a pass over the text, which a long one cannot afford for each.
  const at = text.length > 4096 ? -1 : text.lastIndexOf(key);
  const name = NAMEABLE.test(key) ? ` "${key}"` : at < 0 ? "" : quoteKey(text, at, at + key.length);
  return name ? `The setting${name}` : "A setting";
}

export function isSecurityKey(key: string): boolean {
  return SECURITY.test(key) || isSecretKey(key);
}

export function refuse(
  what: string,
  hint = "Remove it, and set it where the client is configured",
): never {
  return fail("UNSUPPORTED_PARAMETER", `${what} cannot be translated`, hint);
}

export function warnDropped(what: string, { warn }: Context, hint?: string): void {
  const message = `${what} has no counterpart, and is dropped`;
  warn?.({ reason: "DROPPED_PARAMETER", message, ...(hint && { hint }) });
}

/** Leaves out a setting that has no counterpart, unless safety depends on it. */
export function drop(key: string, context: Context, meant?: string): void {
  const hint = meant && `Did you mean ${meant}?`;
  if (isSecurityKey(key)) refuse(describe(key, context), hint);
  warnDropped(describe(key, context), context, hint);
}

function translate(row: Rename, value: string, toDsn: boolean): string {
  const [jdbc, dsn, values] = row;
  const key = toDsn ? jdbc : dsn;
  if (!values) return value;
  if (values === "milliseconds") {
    if (!/^\d{1,9}$/.test(value)) fail("INVALID_VALUE", `${key} is not a whole number`);
    // Rounded up, since 0 would mean no limit.
    return `${toDsn ? Math.ceil(+value / 1000) : Math.min(+value * 1000, 2 ** 31 - 1)}`;
  }
  const pairs = values.map(([left, right]) =>
    toDsn ? [left.toLowerCase(), right] : [right, left],
  );
  // Reversed, so that the first row for a value is the one that counts.
  return choose(key, value, Object.fromEntries(pairs.reverse()), "UNSUPPORTED_PARAMETER") as string;
}

/** Renames the settings that the table lists, in order, and drops or refuses the others. */
export function rename(
  settings: Properties,
  table: Rename[],
  to: "dsn" | "jdbc",
  context: Context,
): Properties {
  const toDsn = to === "dsn";
  const known = table.map(([jdbc, dsn]) => (toDsn ? jdbc : dsn));
  const renamed: Properties = {};
  for (const [key, value] of toPairs(settings)) {
    const row = table[known.indexOf(key)];
    if (row) renamed[row[toDsn ? 1 : 0]] = translate(row, value, toDsn);
    else drop(key, context, findNearMiss(key, known));
  }
  return renamed;
}

/** The settings whose keys pass `test`, and the others. */
export function partition(
  settings: Properties,
  test: (key: string) => boolean,
): [Properties, Properties] {
  const pairs = toPairs(settings);
  return [
    Object.fromEntries(pairs.filter(([key]) => test(key))),
    Object.fromEntries(pairs.filter(([key]) => !test(key))),
  ];
}

/** Matches the DSN keys that choose a TLS mode, and misspellings, which `planTls` refuses. */
export const MODE_KEY = /^(ssl|ssl[_-]?mode|requiressl|sslaccept)$/i;

/** What a DSN's TLS settings mean, with the same default as everywhere else in connstr. */
export function planTls(settings: Properties, hosts: JdbcHost[], context: Context): SslPlan {
  const host = hosts.map((entry) => entry.host || "localhost").join();
  return resolveSslMode({ ...settings, host }, { defaultSslMode: context.defaultSslMode });
}

/** The hosts of a DSN for a driver that has only TCP. */
export function toNetworkHosts(hosts: JdbcHost[]): JdbcHost[] {
  if (hosts.some(({ host }) => /^[/@]/.test(host))) {
    refuse("A Unix socket", "The JDBC driver needs a host name or an IP address");
  }
  return hosts.map((entry) => ({ ...entry, host: entry.host || "localhost" }));
}
