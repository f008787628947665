import type { SslMode } from "@x/sslmode";
import { readTls, writeTls } from "@x/sslmode/shared";
import { readDataSource, writeDataSource } from "./data-source.ts";
import type { Properties, Provider, Writer } from "./provider.ts";
import { readWord } from "./words.ts";

// The words that SqlClient takes, which are fewer than a DSN's: 1 and 0 are errors.
export const FLAGS = { true: "true", false: "false", yes: "true", no: "false" };
const ENCRYPT = { ...FLAGS, mandatory: "true", optional: "false", strict: "strict" };

/** `Encrypt` and `TrustServerCertificate`, as a DSN has them. */
export function readEncryption(properties: Properties, byDefault = "true"): Properties {
  const { Encrypt = byDefault, TrustServerCertificate = "false" } = properties;
  return {
    encrypt: readWord("Encrypt", Encrypt, ENCRYPT),
    trustServerCertificate: readWord("TrustServerCertificate", TrustServerCertificate, FLAGS),
  };
}

export function findSqlServerMode(properties: Properties, encryptByDefault?: string): SslMode {
  return readTls("sqlserver", readEncryption(properties, encryptByDefault)).mode ?? "verify-full";
}

// Where a keyword has a spaced form too, the main one is the older, which every release takes.
export const sqlClient: Provider = {
  name: "SqlClient",
  dialect: "sqlserver",
  fields: {
    host: "Data Source|Server|Address|Addr|Network Address",
    database: "Initial Catalog|Database",
    user: "User ID|UID|User",
    password: "Password|PWD",
  },
  properties: [
    // Security
    "Encrypt",
    "TrustServerCertificate|Trust Server Certificate",
    "HostNameInCertificate|Host Name In Certificate",
    "ServerCertificate|Server Certificate",
    "Integrated Security|Trusted_Connection",
    "Authentication",
    "Server SPN|ServerSPN",
    "Failover Partner SPN|FailoverPartnerSPN",
    "Column Encryption Setting",
    "Attestation Protocol",
    "Enclave Attestation Url",
    "Persist Security Info|PersistSecurityInfo",
    // Which server and database
    "ApplicationIntent|Application Intent",
    "AttachDbFilename|Extended Properties|Initial File Name",
    "Context Connection",
    "Failover Partner|FailoverPartner",
    "IPAddressPreference|IP Address Preference",
    "MultiSubnetFailover|Multi Subnet Failover",
    "Network Library|Network|Net",
    "TransparentNetworkIPResolution|Transparent Network IP Resolution",
    "User Instance",
    // Time
    "Connect Timeout|Connection Timeout|Timeout|ConnectTimeout",
    "Command Timeout",
    "ConnectRetryCount|Connect Retry Count",
    "ConnectRetryInterval|Connect Retry Interval",
    // The pool
    "Pooling",
    "Min Pool Size",
    "Max Pool Size",
    "Load Balance Timeout|Connection Lifetime",
    "PoolBlockingPeriod|Pool Blocking Period",
    "Connection Idle Timeout",
    "Connection Reset",
    // The session
    "Application Name|App",
    "Current Language|Language",
    "Enlist",
    "MultipleActiveResultSets|Multiple Active Result Sets",
    "Packet Size|PacketSize",
    "Replication",
    "Transaction Binding",
    "Type System Version",
    "Workstation ID|WorkstationID|WSID",
  ],
  timeout: "Connect Timeout",
  readServer: readDataSource,
  findMode: (properties) => findSqlServerMode(properties),
};

export const sqlClientWriter: Writer = {
  provider: sqlClient,
  modeKeywords: ["Encrypt", "TrustServerCertificate"],
  writeMode: (mode) => writeTls("sqlserver", mode)?.params,
  writeServer: writeDataSource,
};
