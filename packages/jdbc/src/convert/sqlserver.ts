import { percentEncode } from "@x/uri-core";
import { formatAddress } from "@x/uri-core/internal";
import type { Pair } from "../dialect.ts";
import { chooseRules, readPairs, sqlserverWriter } from "../dialects/sqlserver.ts";
import { search, toHost } from "../hosts.ts";
import { readJdbc } from "../parse.ts";
import { findMeant, lookUp, spellKey, toPairs, type Properties } from "../properties.ts";
import type { JdbcInput } from "../types.ts";
import type { Context, Conversion } from "./conversion.ts";
import { readDsn } from "./dsn.ts";
import {
  describe,
  drop,
  MODE_KEY,
  partition,
  planTls,
  refuse,
  toNetworkHosts,
} from "./settings.ts";

/** The keys of Microsoft's driver 12.6, beyond those that the parser knows. */
const DRIVER_KEYS = `AADSecurePrincipalId AADSecurePrincipalSecret accessTokenCallbackClass
  applicationIntent applicationName authentication authenticationScheme calcBigDecimalPrecision
  cancelQueryTimeout clientCertificate clientKey clientKeyPassword columnEncryptionSetting
  connectRetryCount connectRetryInterval datetimeParameterType delayLoadingLobs
  disableStatementPooling domain domainName enablePrepareOnFirstPreparedStatementCall
  enclaveAttestationProtocol enclaveAttestationUrl failoverPartner fips iPAddressPreference
  jaasConfigurationName keyStoreAuthentication keyStoreLocation keyStorePrincipalId keyStoreSecret
  keyVaultProviderClientId keyVaultProviderClientKey lastUpdateCount lockTimeout loginTimeout
  maxResultBuffer msiClientId multiSubnetFailover packetSize prepareMethod queryTimeout realm
  replication responseBuffering selectMethod sendStringParametersAsUnicode
  sendTemporalDataTypesAsStringForBulkCopy sendTimeAsDatetime serverCertificate serverNameAsACE
  serverPreparedStatementDiscardThreshold serverSpn socketFactoryClass socketFactoryConstructorArg
  socketTimeout sslProtocol statementPoolingCacheSize TransparentNetworkIPResolution
  trustManagerClass trustManagerConstructorArg trustStore trustStorePassword trustStoreType
  useBulkCopyForBatchInsert useDefaultGSSCredential useDefaultJaasConfig
  useFlexibleCallableStatements useFmtOnly workstationID xopenStates`;

/** Keys that name Java classes or key stores, which no other client can follow. */
const JAVA_ONLY = /^(trustStore|trustManager|socketFactory|accessTokenCallback)/i;

/** What Prisma, ODBC and Go's driver call the driver's keys, in lower case without spaces. */
const OTHER_NAMES = {
  appname: "applicationName",
  connecttimeout: "loginTimeout",
  connectiontimeout: "loginTimeout",
  instance: "instanceName",
  initialcatalog: "databaseName",
  userid: "user",
};

const OTHER_VALUES = { yes: "true", 1: "true", no: "false", 0: "false" };

/** The driver's spelling of a key, if it has the key. */
function findDriverKey(key: string): string | undefined {
  const rules = chooseRules(false);
  const keys = [...rules.keys, ...DRIVER_KEYS.split(/\s+/)];
  const name = spellKey(key, { ...rules, keys });
  return keys.includes(name) ? name : undefined;
}

/** Encodes only what a query cannot hold. Many readers take `+` for a space, or `;` for `&`. */
function encodeSparingly(text: string): string {
  return text.replace(/[^\w.~!$'()*,/:=?@-]+/g, percentEncode);
}

/** The settings under the driver's names. Those that it would drop in silence are dropped aloud. */
function toDriverKeys(settings: Properties, context: Context): Properties {
  const properties: Properties = {};
  for (const [key, value] of toPairs(settings)) {
    const plain = key.toLowerCase().replace(/[\s+]/g, "");
    const name = findDriverKey(lookUp(OTHER_NAMES, plain) ?? spellKey(plain, chooseRules(true)));
    const isFlag = name === "encrypt" || name === "trustServerCertificate";
    if (!name) drop(key, context, findMeant(key, chooseRules(false)));
    else properties[name] = (isFlag && lookUp(OTHER_VALUES, value.toLowerCase())) || value;
  }
  if (/^(disable|danger_plaintext)$/i.test(properties.encrypt ?? "")) {
    refuse("A login without encryption", "The driver always encrypts it; write encrypt=false");
  }
  return properties;
}

function fromPrisma(context: Context): JdbcInput {
  const { variant, sslMode, ...value } = readJdbc(context.text);
  // Prisma counts this one in seconds, and the driver in milliseconds.
  const { socketTimeout, ...properties } = toDriverKeys(value.properties, context);
  if (socketTimeout) properties.socketTimeout = socketTimeout.replace(/^[1-9]\d*$/, "$&000");
  return { ...value, properties: { ...properties, encrypt: properties.encrypt ?? "true" } };
}

function fromDsn(context: Context): JdbcInput {
  const dsn = readDsn(context.text);
  const [stated, others] = partition(dsn.params, (key) => MODE_KEY.test(key));
  const settings = toDriverKeys(others, context);
  const { user, password, databaseName, serverName, portNumber, instanceName, ...properties } =
    settings;
  const hosts = toNetworkHosts(dsn.hosts).map(({ host, port }) =>
    toHost(serverName ?? host, portNumber ?? port?.toString()),
  );
  if (Object.keys(stated).length > 0 || (!properties.encrypt && context.defaultSslMode)) {
    if (properties.encrypt) refuse("sslmode beside encrypt", "Keep one of the two");
    const { mode } = planTls(stated, hosts, context);
    const tls =
      sqlserverWriter.modes[mode] ??
      refuse(`The mode ${mode}`, "Use allow, require or verify-full");
    delete properties.trustServerCertificate;
    Object.assign(properties, tls);
  }
  return {
    dialect: "sqlserver",
    hosts,
    user: user ?? dsn.user,
    password: password ?? dsn.password,
    database: databaseName ?? dsn.database,
    // Where the query names the database, the path names the instance, as in Go's driver.
    instance: instanceName ?? (databaseName === undefined ? undefined : dsn.database),
    properties: { ...properties, encrypt: properties.encrypt ?? "true" },
  };
}

export const sqlserver: Conversion = {
  schemes: /^(sqlserver|mssql)(\+|$)/,

  toDsn({ variant, hosts, instance, properties }, context) {
    const { text, warn } = context;
    const prisma = variant === "prisma";
    const rules = chooseRules(prisma);
    const kept = new Map<string, Pair>();
    if (instance) kept.set("instancename", ["instanceName", instance]);
    for (const pair of readPairs(text, search(text, /;/g, 0), prisma)) {
      const [key] = pair;
      const name = spellKey(key, rules);
      // Other clients might obey a key that the driver ignores. The parser has warned of it.
      if (/^(serverName|portNumber)$/.test(name) || findMeant(name, rules)) continue;
      if (JAVA_ONLY.test(key)) refuse(`The setting "${JAVA_ONLY.exec(key)?.[0]}…"`);
      if (!prisma && !findDriverKey(key)) {
        const message = `${describe(key, context)} is unknown to the driver, which ignores it`;
        warn?.({ reason: "IGNORED_PARAMETER", message });
      }
      kept.set(name.toLowerCase(), pair);
    }
    // Other clients do not share the driver's default.
    if (!properties.encrypt) kept.set("encrypt", ["encrypt", "true"]);
    const query = Array.from(
      kept.values(),
      ([key, value]) => `${percentEncode(key)}=${encodeSparingly(value)}`,
    );
    return `sqlserver://${hosts.map(({ host, port }) => formatAddress(host, port)).join()}?${query.join("&")}`;
  },

  toJdbc: (context) =>
    /^sqlserver:\/\/(\[[^\]]*]|[^/?@;:[]*)(:\d+)?;/.test(context.text)
      ? fromPrisma(context)
      : fromDsn(context),
};
