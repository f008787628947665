// The TLS settings that only a driver's options can keep, so that no converter reads them.
import { readTls, type EngineTls } from "@x/sslmode/shared";
import { fail, partition, simplifyKey } from "@x/uri-core/shared";
import type { Context } from "../options.ts";

type Params = Record<string, string>;

/** The simplified keys of JDBC and of MySQL's own client for a list of versions. */
const VERSION_KEYS = [
  "enabledtlsprotocols",
  "enabledsslprotocolsuites",
  "tlsversions",
  "tlsversion",
];

/** Node takes a range. `TLSv1.2,TLSv1.3` is one. */
function readVersions(list: string): Pick<EngineTls, "minVersion" | "maxVersion"> {
  const versions = list.split(",").map((version) => version.trim());
  if (!versions.every((version) => /^TLSv1(\.[1-3])?$/.test(version))) {
    fail("INVALID_VALUE", "A version of TLS is unknown", "Write TLSv1.2,TLSv1.3");
  }
  const [minVersion = "", ...later] = versions.sort();
  return { minVersion, maxVersion: later.at(-1) ?? minVersion };
}

/** To Prisma, `sslcert` is the server's CA. Without a key it could be nothing else. */
function readPrismaCa(tls: EngineTls, sslcert: string | undefined, context: Context): EngineTls {
  if (!sslcert || tls.clientKey || tls.rootCert || context.options.key) return tls;
  const { clientCert, ...others } = tls;
  return { ...others, rootCert: sslcert };
}

export function readMysqlTls(params: Params, context: Context): EngineTls {
  const [lists, others] = partition(params, (key) => VERSION_KEYS.includes(simplifyKey(key)));
  const versions = Object.values(lists).join();
  const tls = readPrismaCa(readTls("mysql", others), params.sslcert, context);
  return versions ? { ...tls, ...readVersions(versions) } : tls;
}

/** Whether `ssl=Amazon RDS`, which names the CAs that come with mysql2, is all that is said of TLS. */
export function isAmazonProfile(params: Params, tls: EngineTls, { options }: Context): boolean {
  const { mode, rest, ...fields } = tls;
  const hasMore = Object.keys(fields).length > 0 || options.ca || options.cert || options.key;
  return simplifyKey(params.ssl ?? "") === "amazonrds" && mode === "verify-ca" && !hasMore;
}
