// The DSN is the one that @x/jdbc reads and writes: every setting in the query, under JDBC's key.
import type { SslMode } from "@x/sslmode";
import { findEngine, isSocket, readTls, writeTls } from "@x/sslmode/shared";
import {
  dropSetting,
  fail,
  findNearMiss,
  isPrismaForm,
  readSqlServerDsn,
  refuse,
  toPairs,
  warnOfRepeats,
  type Rename,
  simplifyKey,
} from "@x/uri-core/shared";
import { findKeyword } from "../providers/keywords.ts";
import type { Properties } from "../providers/provider.ts";
import { FLAGS, readEncryption, sqlClient } from "../providers/sqlclient.ts";
import type { Ado } from "../types.ts";
import type { Context, Conversion } from "./conversion.ts";
import { nameHosts, toParams } from "./settings.ts";

/** The first row for a keyword is the one that is written. */
const RENAMES: Rename[] = [
  ["HostNameInCertificate", "hostNameInCertificate"],
  ["ServerCertificate", "serverCertificate"],
  ["Integrated Security", "integratedSecurity", toPairs({ ...FLAGS, sspi: "true" })],
  ["Authentication", "authentication"],
  ["Server SPN", "serverSpn"],
  ["Column Encryption Setting", "columnEncryptionSetting"],
  ["Attestation Protocol", "enclaveAttestationProtocol"],
  ["Enclave Attestation Url", "enclaveAttestationUrl"],
  ["ApplicationIntent", "applicationIntent"],
  ["Failover Partner", "failoverPartner"],
  ["IPAddressPreference", "iPAddressPreference"],
  ["MultiSubnetFailover", "multiSubnetFailover", toPairs(FLAGS)],
  ["Connect Timeout", "loginTimeout"],
  ["Connect Timeout", "connectTimeout"],
  ["Connect Timeout", "connectionTimeout"],
  ["Command Timeout", "queryTimeout"],
  ["ConnectRetryCount", "connectRetryCount"],
  ["ConnectRetryInterval", "connectRetryInterval"],
  ["Application Name", "applicationName"],
  ["Application Name", "appName"],
  ["Packet Size", "packetSize"],
  ["Replication", "replication", toPairs(FLAGS)],
  ["Workstation ID", "workstationID"],
];

const PROTOCOLS = {
  np: "A named pipe",
  lpc: "Shared memory",
  admin: "The admin connection",
  localdb: "LocalDB",
};

function requireTcp({ protocol, properties }: Ado): void {
  const hint = "A DSN reaches a server by TCP; write Server=host,port";
  if (protocol) refuse(PROTOCOLS[protocol], hint);
  if (!/^dbmssocn$/i.test(properties["Network Library"] ?? "dbmssocn")) {
    refuse("This Network Library", hint);
  }
}

/**
 * What the two TLS settings say beyond the mode: TDS 8, or trust for a server that insists on TLS
 * though the client did not ask.
 */
function findNuance(mode: SslMode, { encrypt, trustServerCertificate }: Properties): Properties {
  if (encrypt === "strict") return { encrypt };
  const isTrusted = mode === "allow" && trustServerCertificate === "true";
  return isTrusted ? { encrypt: "false", trustServerCertificate } : {};
}

/** The same, from a DSN's parameters in any spelling. */
function findDsnNuance(mode: SslMode, params: Properties): Properties {
  const typed = new Map(toPairs(params).map(([key, value]) => [simplifyKey(key), value]));
  const isTrusted = /^(true|yes|1)$/i.test(typed.get("trustservercertificate") ?? "");
  const encrypt = typed.get("encrypt")?.toLowerCase() ?? "";
  return findNuance(mode, { encrypt, trustServerCertificate: `${isTrusted}` });
}

/** A DSN's keys come in any case, and from SQLAlchemy and Go in ADO.NET's own spelling. */
function toProperties(params: [string, string][], context: Context): Properties {
  const properties: Properties = {};
  const known = RENAMES.map(([, dsn]) => dsn);
  for (const [key, value] of params) {
    const simple = simplifyKey(key);
    const renamed = RENAMES.find(([, dsn]) => dsn.toLowerCase() === simple)?.[0];
    const keyword = findKeyword(sqlClient, key.replaceAll("+", " "));
    if (keyword?.field)
      refuse(`The setting "${keyword.name}"`, "Name the server as the DSN's host");
    const name = renamed ?? keyword?.name;
    if (name) properties[name] = value;
    else dropSetting(key, context, findNearMiss(key, known));
  }
  return properties;
}

export const sqlserver: Conversion = {
  takesScheme: (scheme) => findEngine(scheme) === "sqlserver",

  toDsn(value, context) {
    requireTcp(value);
    const { hosts, instance, database, user, password, sslMode } = value;
    const { Encrypt, TrustServerCertificate, "Network Library": tcp, ...others } = value.properties;
    // JDBC's names for the methods have no spaces, and SqlClient takes those too.
    if (others.Authentication) others.Authentication = others.Authentication.replaceAll(" ", "");
    const fields = toPairs({ instanceName: instance, databaseName: database, user, password });
    const params = {
      ...Object.fromEntries(fields),
      ...toParams(others, RENAMES, context),
      ...writeTls("sqlserver", sslMode)?.params,
      ...findNuance(sslMode, readEncryption(value.properties)),
    };
    return { scheme: "sqlserver", hosts, params };
  },

  toAdo(context) {
    if (isPrismaForm(context.text)) {
      const hint = "Make a DSN of it first, with convertJdbcToDsn of @x/jdbc";
      fail("UNSUPPORTED_SCHEME", "The text is in Prisma's form", hint);
    }
    const { instance, database, user, password, params, ...dsn } = readSqlServerDsn(context.text);
    warnOfRepeats(dsn.repeated, context);
    const hosts = nameHosts(dsn.hosts);
    if (hosts.some(({ host }) => isSocket(host))) refuse("A Unix socket", "Give a host name");
    const { mode, serverName, rest, ...files } = readTls("sqlserver", params);
    if (Object.keys(files).length > 0) {
      refuse("A certificate file", "SqlClient uses the system's store; add the certificate there");
    }
    const sslMode = mode ?? context.defaultSslMode ?? "verify-full";
    const properties = {
      ...findDsnNuance(sslMode, params),
      ...(serverName && { HostNameInCertificate: serverName }),
      ...toProperties(rest, context),
    };
    return { dialect: "sqlserver", hosts, instance, database, user, password, sslMode, properties };
  },
};
