// Where a DSN leads and how it is protected, as every dialect with a server reads that.
import { resolveSslMode, type SslPlan } from "@x/sslmode";
import { partition, refuse } from "@x/uri-core/shared";
import type { JdbcHost, Properties } from "../types.ts";
import type { Context } from "./conversion.ts";

/** The DSN keys that choose a TLS mode, and misspellings, which `planTls` refuses. */
const MODE_KEY = /^(ssl|ssl[_-]?mode|requiressl|sslaccept)$/i;

/** The parameters that choose a TLS mode, and the others. */
export function splitModeSettings(params: Properties): [Properties, Properties] {
  return partition(params, (key) => MODE_KEY.test(key));
}

export function isEmpty(settings: Properties): boolean {
  return Object.keys(settings).length === 0;
}

/** What a DSN's TLS settings mean, with the same default as everywhere else in connstr. */
export function planTls(settings: Properties, hosts: JdbcHost[], context: Context): SslPlan {
  const host = hosts.map((entry) => entry.host || "localhost").join();
  return resolveSslMode({ ...settings, host }, { defaultSslMode: context.defaultSslMode });
}

export function refuseSocket(): never {
  refuse("A Unix socket", "The JDBC driver needs a host name or an IP address");
}

/** The hosts of a DSN for a driver that has only TCP. */
export function toNetworkHosts(hosts: JdbcHost[]): JdbcHost[] {
  if (hosts.some(({ host }) => /^[/@]/.test(host))) refuseSocket();
  return hosts.map((entry) => ({ ...entry, host: entry.host || "localhost" }));
}
