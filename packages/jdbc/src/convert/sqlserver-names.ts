import { readTls, SQL_SERVER_ENCRYPT_WORDS, writeTls } from "@x/sslmode/shared";
import { dropSetting, lookUp, refuse, toPairs } from "@x/uri-core/shared";
import { DRIVER_RULES, PRISMA_RULES } from "../dialects/sqlserver-pairs.ts";
import { findMeant, spellKey } from "../syntax/keys.ts";
import type { Properties } from "../types.ts";
import type { Context } from "./conversion.ts";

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

/** What Prisma, ODBC and Go's driver call the driver's keys, in lower case without spaces. */
const OTHER_NAMES = {
  appname: "applicationName",
  connecttimeout: "loginTimeout",
  connectiontimeout: "loginTimeout",
  instance: "instanceName",
  initialcatalog: "databaseName",
  userid: "user",
};

/** Whether a value needs no translation. The driver takes `no` for one of its two switches only. */
function isDriverWord(word: string): boolean {
  return word !== "no" && Object.hasOwn(SQL_SERVER_ENCRYPT_WORDS, word);
}

/** The driver's spelling of a key, if it has the key. */
export function findDriverKey(key: string): string | undefined {
  const keys = [...DRIVER_RULES.keys, ...DRIVER_KEYS.split(/\s+/)];
  const name = spellKey(key, { ...DRIVER_RULES, anyCase: keys });
  return keys.includes(name) ? name : undefined;
}

/** The driver's key for one of any SQL Server client. */
function translateKey(key: string): string | undefined {
  const plain = key.toLowerCase().replace(/[\s+]/g, "");
  return findDriverKey(lookUp(OTHER_NAMES, plain) ?? spellKey(plain, PRISMA_RULES));
}

/** The driver's word for what another client's, such as `yes` or `0`, says of TLS. */
function translateValue(key: string, value: string): string {
  const isSwitch = key === "encrypt" || key === "trustServerCertificate";
  if (!isSwitch || isDriverWord(value.toLowerCase())) return value;
  const { mode = "verify-full" } = readTls("sqlserver", { [key]: value });
  const { params } =
    writeTls("sqlserver", mode) ??
    refuse("A login without encryption", "The driver always encrypts it; write encrypt=false");
  return params[key] ?? "false";
}

/** The settings under the driver's names. Those that it would drop in silence are dropped aloud. */
export function toDriverKeys(settings: Properties, context: Context): Properties {
  const properties: Properties = {};
  for (const [key, value] of toPairs(settings)) {
    const name = translateKey(key);
    if (name) properties[name] = translateValue(name, value);
    else dropSetting(key, context, findMeant(key, DRIVER_RULES));
  }
  return properties;
}
