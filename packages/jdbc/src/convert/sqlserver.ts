import { percentEncode } from "@x/uri-core";
import {
  describeSetting,
  formatAddress,
  isPrismaForm,
  readSqlServerDsn,
  refuse,
  warnOfRepeats,
} from "@x/uri-core/shared";
import { DRIVER_RULES, PRISMA_RULES, readPairs } from "../dialects/sqlserver-pairs.ts";
import { sqlserverWriter } from "../dialects/sqlserver.ts";
import { readJdbc } from "../parse.ts";
import { findMeant, spellKey, warnIgnored } from "../syntax/keys.ts";
import { search } from "../syntax/search.ts";
import type { Jdbc, JdbcHost, JdbcInput, Pair, Properties } from "../types.ts";
import type { Context, Conversion } from "./conversion.ts";
import { isEmpty, planTls, splitModeSettings, toNetworkHosts } from "./network.ts";
import { findDriverKey, toDriverKeys } from "./sqlserver-names.ts";

/** Keys that name Java classes or key stores, which no other client can follow. */
const JAVA_ONLY = /^(trustStore|trustManager|socketFactory|accessTokenCallback)/i;

/** Encodes only what a query cannot hold. Many readers take `+` for a space, or `;` for `&`. */
function encodeSparingly(text: string): string {
  return text.replace(/[^\w.~!$'()*,/:=?@-]+/g, percentEncode);
}

function checkKey(key: string, isPrisma: boolean, context: Context): void {
  const javaOnly = JAVA_ONLY.exec(key);
  if (javaOnly) refuse(`The setting "${javaOnly[0]}…"`);
  if (isPrisma || findDriverKey(key)) return;
  const setting = describeSetting(key, context);
  warnIgnored(context.warn, `${setting} is unknown to the driver, which ignores it`);
}

/** The URL's pairs as they are spelt and in their order, with the last value of each setting. */
function listPairs({ variant, instance, properties }: Jdbc, context: Context): Pair[] {
  const { text } = context;
  const isPrisma = variant === "prisma";
  const rules = isPrisma ? PRISMA_RULES : DRIVER_RULES;
  const kept = new Map<string, Pair>();
  if (instance) kept.set("instancename", ["instanceName", instance]);
  for (const [key, value] of readPairs(text, search(text, /;/g, 0), isPrisma)) {
    const name = spellKey(key, rules);
    if (name === "serverName" || name === "portNumber") continue;
    // Other clients might obey a key that the driver ignores. The parser has warned of it.
    if (findMeant(name, rules)) continue;
    checkKey(key, isPrisma, context);
    kept.set(name.toLowerCase(), [key, value]);
  }
  // Other clients do not share the driver's default.
  if (!properties.encrypt) kept.set("encrypt", ["encrypt", "true"]);
  return [...kept.values()];
}

function toDsn(value: Jdbc, context: Context): string {
  const query = listPairs(value, context).map(
    ([key, text]) => `${percentEncode(key)}=${encodeSparingly(text)}`,
  );
  const authority = value.hosts.map(({ host, port }) => formatAddress(host, port)).join();
  return `sqlserver://${authority}?${query.join("&")}`;
}

/** Older releases of the driver do not encrypt by default, so the URL says it. */
function withEncrypt(properties: Properties): Properties {
  return { ...properties, encrypt: properties.encrypt ?? "true" };
}

function fromPrisma(context: Context): JdbcInput {
  const { variant, sslMode, ...value } = readJdbc(context.text);
  // Prisma counts this one in seconds, and the driver in milliseconds.
  const { socketTimeout, ...properties } = toDriverKeys(value.properties, context);
  if (socketTimeout) properties.socketTimeout = socketTimeout.replace(/^[1-9]\d*$/, "$&000");
  return { ...value, properties: withEncrypt(properties) };
}

/** The properties, with the driver's words for a DSN's `sslmode` or for `defaultSslMode`. */
function withMode(
  properties: Properties,
  stated: Properties,
  hosts: JdbcHost[],
  context: Context,
): Properties {
  if (isEmpty(stated) && (properties.encrypt || !context.defaultSslMode)) return properties;
  if (properties.encrypt) refuse("sslmode beside encrypt", "Keep one of the two");
  const { mode } = planTls(stated, hosts, context);
  const settings =
    sqlserverWriter.selectMode(mode) ??
    refuse(`The mode ${mode}`, "Use allow, require or verify-full");
  const { trustServerCertificate, ...others } = properties;
  return { ...others, ...settings };
}

function fromDsn(context: Context): JdbcInput {
  const { scheme, params, repeated, ...fields } = readSqlServerDsn(context.text);
  warnOfRepeats(repeated, context);
  const [stated, others] = splitModeSettings(params);
  const hosts = toNetworkHosts(fields.hosts);
  const properties = withMode(toDriverKeys(others, context), stated, hosts, context);
  return { dialect: "sqlserver", ...fields, hosts, properties: withEncrypt(properties) };
}

export const sqlserver: Conversion = {
  takes: (scheme) => ["sqlserver", "mssql"].includes(scheme),
  toDsn,
  toJdbc: (context) => (isPrismaForm(context.text) ? fromPrisma(context) : fromDsn(context)),
};
