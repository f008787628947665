// `driver://user:password@host:port/database?settings`, for any driver.
import { formatConnectionString, parseConnectionString, parseDsn } from "@x/dsn";
import { findEngine } from "@x/sslmode/shared";
import { percentDecode, percentEncode } from "@x/uri-core";
import { readDsnQuery, scanConnectionUri } from "@x/uri-core/shared";
import { isSecretKey } from "@x/uri-core/shared/redact";
import { listFields, warnOfStandIns, type Pair } from "../fields.ts";
import type { ConvertOptions, Reading } from "../types.ts";
import { odbc } from "./ado.ts";
import { findTarget } from "./dsn-target.ts";
import { judgeDsn } from "./engines.ts";
import { formatJson, unwrap, type Reader } from "./syntax.ts";

/** Keys that drivers take more than once. Of any other, they keep the last. */
const LIST_KEYS = ["readPreferenceTags", "addr", "host", "node"];

function split(text: string): { head: string; hosts: string; path: string; query: string } {
  const { hostStart, pathStart, pathEnd } = scanConnectionUri(text, text.indexOf("://") + 3);
  return {
    head: text.slice(0, hostStart),
    hosts: text.slice(hostStart, pathStart),
    path: text.slice(pathStart, pathEnd),
    query: text.slice(pathEnd),
  };
}

/** Mends two habits that no URI parser follows. Any other input stays as it was pasted. */
function toStandard(input: string): string {
  const text = unwrap(input);
  // Redis clients take `unix:/run/redis.sock` too.
  if (/^unix:\/(?!\/)/i.test(text)) return text.replace(":", "://");
  if (findEngine(text.slice(0, text.indexOf(":"))) !== "sqlserver") return input;
  // SQL Server's tools write `host\instance,port`.
  const { head, hosts, path, query } = split(text);
  const mended = hosts.replace("\\", "%5C").replace(/,(?=\d+$)/, ":");
  return mended === hosts ? input : head + mended + path + query;
}

/** The pairs of the query, in order and with their repeats. */
function readPairs(uri: string): Pair[] {
  return readDsnQuery(split(unwrap(uri)).query, 1);
}

function findRepeated(pairs: Pair[]): string[] {
  const seen = new Set<string>();
  return pairs.map(([key]) => key).filter((key) => seen.has(key) || !seen.add(key));
}

function explain(input: string): Reading {
  const uri = toStandard(input);
  const { protocol = "" } = parseConnectionString(uri);
  const pairs = readPairs(uri);
  // SQLAlchemy hands this on whole, and ignores the rest of the URL.
  const wrapped = new URLSearchParams(split(unwrap(uri)).query).get("odbc_connect");
  if (wrapped) return odbc.explain(wrapped, {});
  const { dialect = protocol, ...target } = findTarget(uri, protocol);
  const { tls, warnings } = judgeDsn(protocol, target.hosts, pairs);
  if (findRepeated(pairs).some((key) => !LIST_KEYS.includes(key))) {
    warnings.push({ message: "A parameter is repeated" });
  }
  warnings.unshift(...warnOfStandIns(target));
  return { dialect, fields: listFields(target, pairs), tls, warnings };
}

/** Only secrets are encoded anew, since repeated and bare keys mean something to some drivers. */
function encodeSecrets(query: string): string {
  return query.replace(/(?<=^\?|&)([^&=]+)=([^&]*)/g, (pair, key: string, value: string) =>
    isSecretKey(key) ? `${key}=${percentEncode(percentDecode(value))}` : pair,
  );
}

function toUri(input: string, { onWarning }: ConvertOptions): string {
  const uri = toStandard(input);
  const { params, ...parts } = parseConnectionString(uri);
  // Once it is encoded, a placeholder is hard to spot.
  for (const note of warnOfStandIns(parts)) onWarning?.({ reason: "DOUBTFUL_VALUE", ...note });
  const { path, query } = split(unwrap(uri));
  // A lone slash counts: MongoDB needs it before a query, and to AMQP it is an empty virtual host.
  const slash = path === "/" ? path : "";
  return formatConnectionString(parts) + slash + (params ? encodeSecrets(query) : "");
}

function toJson(input: string, { onWarning }: ConvertOptions): string {
  const uri = toStandard(input);
  const parts = parseConnectionString(uri);
  // parseDsn also finds a socket in the parameters, but refuses a string with no host at all.
  const result = parseDsn(uri, { onWarning, castParams: false });
  const pairs = readPairs(uri);
  const lossless = findRepeated(pairs).length > 0 && { pairs };
  return formatJson({ ...(result.success ? result.value : parts), ...lossless });
}

export const dsn: Reader = {
  matches: (text) => /^([a-z][\w+.-]*:\/\/|unix:\/)/i.test(text),
  explain,
  toUri,
  toJson,
};
