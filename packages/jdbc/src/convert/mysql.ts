// MySQL and MariaDB share one kind of DSN.
import { parseSslMode, type SslMode } from "@x/sslmode";
import { findDefaultMode, findEngine, readTls, writeTls } from "@x/sslmode/shared";
import {
  dropSetting,
  partition,
  readMysqlDsn,
  refuse,
  renameSettings,
  toPairs,
  warnDropped,
  warnOfRepeats,
  writeDsn,
  type Rename,
} from "@x/uri-core/shared";
import { mariadbWriter } from "../dialects/mariadb.ts";
import { usesSrv } from "../dialects/mysql-srv.ts";
import { mysqlWriter } from "../dialects/mysql.ts";
import { requireMode } from "../modes.ts";
import type { Jdbc, JdbcHost, JdbcInput, Properties } from "../types.ts";
import type { Context, Conversion } from "./conversion.ts";
import { planTls, refuseSocket, toNetworkHosts } from "./network.ts";

const MYSQL_RENAMES: Rename[] = [["connectTimeout", "connect_timeout", "milliseconds"]];

const MARIADB_RENAMES: Rename[] = [
  ["connectTimeout", "connect_timeout", "milliseconds"],
  ["localSocket", "socket"],
  ["serverSslCert", "sslrootcert"],
];

const KEY_STORE_HINT = "Remove it, and give the driver a Java key store";

/** Only MariaDB's driver has these, and it reads them only beside `useSsl`. */
const USE_SSL_MODIFIERS = ["trustServerCertificate", "disableSslHostnameVerification"];

/** Keys that chose the driver or the mode, or that the parser has warned of as tries at that. */
const MODE_SETTINGS = [
  ...["ssl", "sslmode", "ssl_mode", "ssl-mode", "usessl", "requiressl", "verifyservercertificate"],
  ...["trustservercertificate", "disablesslhostnameverification", "permitmysqlscheme"],
];

function isModeSetting(key: string): boolean {
  return MODE_SETTINGS.includes(key.toLowerCase());
}

/** A DSN has no way to give one host a setting of its own. */
function dropHostSettings(hosts: JdbcHost[], context: Context): void {
  for (const key of hosts.flatMap(({ properties = {} }) => Object.keys(properties))) {
    if (key === "user" || isModeSetting(key)) {
      refuse(`One host's own ${key}`, "Give it for all hosts");
    }
    dropSetting(key, context);
  }
}

function dropIdleModifiers({ dialect, properties }: Jdbc, context: Context): void {
  if (dialect === "mariadb" && ("useSsl" in properties || "useSSL" in properties)) return;
  for (const key of USE_SSL_MODIFIERS) {
    if (key in properties) warnDropped(`The setting "${key}"`, context);
  }
}

function toDsn(value: Jdbc, renames: Rename[], context: Context): string {
  const { dialect, variant = "", hosts, sslMode = "disable" } = value;
  const isSrv = dialect === "mysql" && usesSrv(value);
  if (isSrv && hosts.length > 1) refuse("An SRV lookup of two names", "Convert each by itself");
  const strategy = variant.replace(/^srv:?/, "");
  if (strategy) warnDropped(`The ${strategy} mode`, context);
  dropHostSettings(hosts, context);
  dropIdleModifiers(value, context);
  const [, { dnsSrv, ...settings }] = partition(value.properties, isModeSetting);
  const params = {
    ...writeTls("mysql", sslMode)?.params,
    ...renameSettings(settings, renames, "dsn", context),
  };
  return writeDsn({ ...value, scheme: isSrv ? "mysql+srv" : dialect, params });
}

/** A MySQL DSN, whichever driver it is for. */
interface Source {
  fields: Pick<JdbcInput, "variant" | "user" | "password" | "database">;
  hosts: JdbcHost[];
  socket: string | undefined;
  /** The mode that the DSN or the caller chose. */
  mode: SslMode | undefined;
  /** A file, if the JVM's own roots will not do. */
  rootCert: string | undefined;
  /** The other settings, under the driver's names. */
  settings: Properties;
}

function readSource(context: Context): Source {
  const { scheme, user, password, database, socket, ...dsn } = readMysqlDsn(context.text);
  warnOfRepeats(dsn.repeated, context);
  const { mode, rootCert, rest, ...otherTls } = readTls("mysql", dsn.params);
  if (Object.keys(otherTls).length > 0) {
    refuse("A TLS setting such as ssl-cert, ssl-key or ssl-crl", KEY_STORE_HINT);
  }
  // Node's drivers have connectTimeout too, in the same unit.
  const [shared, others] = partition(Object.fromEntries(rest), (key) => key === "connectTimeout");
  return {
    fields: { variant: scheme === "mysql+srv" ? "srv" : undefined, user, password, database },
    hosts: socket ? [{ host: "localhost" }] : toNetworkHosts(dsn.hosts),
    socket,
    mode: mode ?? (context.defaultSslMode && parseSslMode(context.defaultSslMode)),
    rootCert: rootCert === "system" ? undefined : rootCert,
    settings: { ...shared, ...renameSettings(others, MYSQL_RENAMES, "own", context) },
  };
}

function toMysqlJdbc(context: Context): JdbcInput {
  const { fields, hosts, socket, mode, rootCert, settings } = readSource(context);
  if (socket) refuseSocket();
  if (rootCert) refuse("A root certificate, as in ssl-ca,", KEY_STORE_HINT);
  const tls = requireMode(mysqlWriter, mode ?? planTls({}, hosts, context).mode);
  return { dialect: "mysql", ...fields, hosts, properties: { ...tls, ...settings } };
}

function chooseMariadbMode({ mode, hosts, rootCert }: Source): SslMode {
  // The driver cannot fall back, so the default for loopback is its own: no TLS.
  if (!mode)
    return findDefaultMode(
      "mysql",
      hosts.map(({ host }) => host),
    );
  // With `trust`, the driver would pass over the root certificate.
  return mode === "require" && rootCert ? "verify-ca" : mode;
}

function toMariadbJdbc(context: Context): JdbcInput {
  const source = readSource(context);
  const properties = {
    ...requireMode(mariadbWriter, chooseMariadbMode(source)),
    ...source.settings,
    ...Object.fromEntries(toPairs({ serverSslCert: source.rootCert, localSocket: source.socket })),
  };
  return { dialect: "mariadb", ...source.fields, hosts: source.hosts, properties };
}

export const mysql: Conversion = {
  takes: (scheme) => scheme !== "mariadb" && findEngine(scheme) === "mysql",
  toDsn: (value, context) => toDsn(value, MYSQL_RENAMES, context),
  toJdbc: toMysqlJdbc,
};

export const mariadb: Conversion = {
  takes: (scheme) => scheme === "mariadb",
  toDsn: (value, context) => toDsn(value, MARIADB_RENAMES, context),
  toJdbc: toMariadbJdbc,
};
