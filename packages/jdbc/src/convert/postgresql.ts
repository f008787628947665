// libpq trusts the files that it is given, and pgjdbc goes by its `sslfactory`.
import {
  chooseMode,
  dropIdleRoot,
  isArchive,
  listKnownKeys,
  postgresql as engine,
} from "@x/engines";
import { toCheckingMode, toConnection, writeSettings } from "@x/engines";
import type { Connection, Context, Pair } from "@x/engines";
import { findNearMiss, lookUp, refuse, warnDropped } from "@x/uri-core/shared";
import { warnIgnored } from "../syntax/keys.ts";
import type { Jdbc, JdbcInput, Properties } from "../types.ts";
import { toParts, toTarget, type Conversion } from "./conversion.ts";

const SYSTEM_ROOTS = "org.postgresql.ssl.DefaultJavaSSLFactory";

/** The factories that come with the driver, and whether each reads the files that a URL names. */
const READS_FILES = {
  "org.postgresql.ssl.LibPQFactory": true,
  [SYSTEM_ROOTS]: false,
  "org.postgresql.ssl.NonValidatingFactory": false,
};

const FILE_KEYS = ["sslrootcert", "sslcert", "sslkey", "sslpassword"];

/** Settings that the driver has had only since some release, and that older ones ignore. */
const RECENT = { channelBinding: "42.7.12", requireAuth: "42.7.11" };

/** Whether a key is a misspelt try at a login or TLS setting, which the parser has warned of. */
function isMisspelt(key: string): boolean {
  if (!/ssl|user|pass|channel/i.test(key)) return false;
  const known = [
    "user",
    "password",
    "ssl",
    "sslmode",
    "sslfactory",
    ...listKnownKeys(engine, "jdbc"),
  ];
  return !known.includes(key) && findNearMiss(key, known) !== undefined;
}

/** Whether a pair counts, both to the driver and to libpq. If not, it says so. */
function keeps([key, value]: Pair, readsFiles: boolean, context: Context): boolean {
  if (!readsFiles && FILE_KEYS.includes(key)) {
    warnIgnored(context.warn, `The driver makes no use of "${key}" here, so it is dropped`);
  } else if (key === "targetServerType" && value.toLowerCase() === "preferprimary") {
    warnDropped("targetServerType=preferPrimary", context);
  } else return !isMisspelt(key);
  return false;
}

function read(value: Jdbc, context: Context): Connection {
  const { sslfactory } = value.properties;
  const readsFiles =
    sslfactory === undefined || (lookUp(READS_FILES, sslfactory) ?? refuse("A custom sslfactory"));
  const parts = toParts(value);
  const pairs = parts.pairs.filter((pair) => keeps(pair, readsFiles, context));
  const connection = toConnection(engine, { ...parts, pairs }, context);
  const { sslMode, settings } = connection;
  dropIdleRoot(connection, "sslrootcert", context);
  if (isArchive(settings.clientKey)) {
    refuse("A PKCS #12 sslkey", "Export the certificate and the key as PEM");
  }
  if (sslfactory !== SYSTEM_ROOTS || sslMode === "disable") return connection;
  if (sslMode !== "verify-full") {
    refuse("DefaultJavaSSLFactory without verify-full", "Write sslmode=verify-full");
  }
  settings.rootCert = "system";
  return connection;
}

function usesSystemRoots({ sslMode, settings }: Connection, { sslmode }: Properties): boolean {
  const { rootCert, clientCert, clientKey, clientKeyPassword } = settings;
  if (rootCert === "system" && (clientCert ?? clientKey)) {
    refuse("sslrootcert=system with a client certificate", "Name a file as sslrootcert");
  }
  const namesFiles = rootCert ?? clientCert ?? clientKey ?? clientKeyPassword;
  return rootCert === "system" || (!sslMode && sslmode === "verify-full" && !namesFiles);
}

function warnOfRecentSettings(properties: Properties, { warn }: Context): void {
  for (const [key, release] of Object.entries(RECENT)) {
    const value = properties[key] ?? "disable";
    if (value === "disable" || value === "prefer") continue;
    const message = `${key} is enforced only from release ${release} of the driver`;
    warn?.({ reason: "WEAK_PROTECTION", message });
  }
}

function write(connection: Connection, context: Context): JdbcInput {
  const target = toTarget(connection);
  if (isArchive(connection.settings.clientCert)) {
    refuse("A PKCS #12 identity", "Export the certificate and the key as PEM");
  }
  const properties: Properties = {
    sslmode: toCheckingMode(chooseMode(connection, context), connection),
    ...writeSettings(engine, "jdbc", connection, context),
  };
  if (usesSystemRoots(connection, properties)) {
    delete properties.sslrootcert;
    properties.sslfactory = SYSTEM_ROOTS;
  }
  warnOfRecentSettings(properties, context);
  return { dialect: "postgresql", ...target, properties };
}

export const postgresql: Conversion = { read, write };
