import { listKeywords } from "@x/engines";
import type { SslMode } from "@x/sslmode";
import { readTls, writeTls } from "@x/sslmode/shared";
import { readDataSource, writeDataSource } from "./data-source.ts";
import type { Properties, Provider, Writer } from "./provider.ts";
import { readWord } from "./words.ts";

// The words that SqlClient takes, which are fewer than a DSN's: 1 and 0 are errors.
const FLAGS = { true: "true", false: "false", yes: "true", no: "false" };
const ENCRYPT = { ...FLAGS, mandatory: "true", optional: "false", strict: "strict" };

/** `Encrypt` and `TrustServerCertificate`, as a DSN has them. */
function readEncryption(properties: Properties, byDefault = "true"): Properties {
  const { Encrypt = byDefault, TrustServerCertificate = "false" } = properties;
  return {
    encrypt: readWord("Encrypt", Encrypt, ENCRYPT),
    trustServerCertificate: readWord("TrustServerCertificate", TrustServerCertificate, FLAGS),
  };
}

export function findSqlServerMode(properties: Properties, encryptByDefault?: string): SslMode {
  return readTls("sqlserver", readEncryption(properties, encryptByDefault)).mode ?? "verify-full";
}

export const sqlClient: Provider = {
  name: "SqlClient",
  dialect: "sqlserver",
  listKeywords: () => listKeywords("sqlserver"),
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
