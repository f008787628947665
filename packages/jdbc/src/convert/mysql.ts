// MySQL and MariaDB share one kind of DSN.
import type { SslMode } from "@x/sslmode";
import {
  chooseValue,
  dropSetting,
  partition,
  readDsn,
  refuse,
  renameSettings,
  warnDropped,
  writeDsn,
  type Rename,
} from "@x/uri-core/internal";
import { mariadbWriter } from "../dialects/mariadb.ts";
import { mysqlWriter } from "../dialects/mysql.ts";
import { requireMode } from "../modes.ts";
import type { Jdbc, JdbcHost, JdbcInput, Properties } from "../types.ts";
import { isSchemeOf, type Context, type Conversion } from "./conversion.ts";
import { isEmpty, planTls, refuseSocket, splitModeSettings, toNetworkHosts } from "./network.ts";

const MYSQL_RENAMES: Rename[] = [["connectTimeout", "connect_timeout", "milliseconds"]];

const MARIADB_RENAMES: Rename[] = [
  ["connectTimeout", "connect_timeout", "milliseconds"],
  ["localSocket", "socket"],
  ["serverSslCert", "sslrootcert"],
  ["serverSslCert", "ssl-ca"],
];

/** Only MariaDB's driver has these, and it reads them only beside `useSsl`. */
const USE_SSL_MODIFIERS = ["trustServerCertificate", "disableSslHostnameVerification"];

/** Keys that chose the driver or the mode, or that the parser has warned of as tries at that. */
const MODE_SETTINGS = [
  ...["ssl", "sslmode", "ssl_mode", "ssl-mode", "usessl", "requiressl", "verifyservercertificate"],
  ...["trustservercertificate", "disablesslhostnameverification", "permitmysqlscheme"],
];

/** The `tls` parameter of Go's driver. */
const GO_MODES = {
  true: "verify-full",
  false: "disable",
  "skip-verify": "require",
  preferred: "prefer",
};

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
  const strategy = variant.replace(/^srv:?/, "");
  if (strategy) warnDropped(`The ${strategy} mode`, context);
  dropHostSettings(hosts, context);
  dropIdleModifiers(value, context);
  const [, settings] = partition(value.properties, isModeSetting);
  const params = {
    "ssl-mode": `${mysqlWriter.selectMode(sslMode)?.sslMode}`,
    ...renameSettings(settings, renames, "dsn", context),
  };
  return writeDsn({ ...value, scheme: variant.startsWith("srv") ? "mysql+srv" : dialect, params });
}

/** A MySQL DSN, whichever driver it is for. */
interface Source {
  fields: Pick<JdbcInput, "variant" | "user" | "password" | "database">;
  hosts: JdbcHost[];
  socket: string | undefined;
  /** In milliseconds, under the name that the JDBC drivers share with those of Node. */
  timeout: Properties;
  params: Properties;
}

function readSource({ text }: Context): Source {
  const { scheme, user, password, database, ...dsn } = readDsn(text);
  const { host, connectTimeout, ...params } = dsn.params;
  const hosts = host === undefined ? dsn.hosts : [{ ...dsn.hosts[0], host }];
  const path = hosts[0]?.host.startsWith("/") ? hosts[0].host : undefined;
  return {
    fields: { variant: scheme === "mysql+srv" ? "srv" : undefined, user, password, database },
    hosts,
    socket: params.socket ?? path,
    timeout: connectTimeout === undefined ? {} : { connectTimeout },
    params,
  };
}

interface Protection {
  mode: SslMode;
  /** Whether the DSN or the caller chose the mode. */
  isChosen: boolean;
  /** The parameters that had no part in it. */
  rest: Properties;
}

function readProtection(
  { tls, ...params }: Properties,
  hosts: JdbcHost[],
  context: Context,
): Protection {
  const [stated, rest] = splitModeSettings(params);
  if (tls !== undefined) stated.ssl = chooseValue("tls", tls, GO_MODES);
  if (stated.ssl?.startsWith("{")) refuse("An ssl object", "Write ssl-mode=VERIFY_IDENTITY");
  const isChosen = !isEmpty(stated) || context.defaultSslMode !== undefined;
  return { mode: planTls(stated, hosts, context).mode, isChosen, rest };
}

function toMysqlJdbc(context: Context): JdbcInput {
  const source = readSource(context);
  if (source.socket) refuseSocket();
  const hosts = toNetworkHosts(source.hosts);
  const { mode, rest } = readProtection(source.params, hosts, context);
  const settings = renameSettings(rest, MYSQL_RENAMES, "own", context);
  const properties = { ...requireMode(mysqlWriter, mode), ...source.timeout, ...settings };
  return { dialect: "mysql", ...source.fields, hosts, properties };
}

function chooseMariadbMode({ mode, isChosen }: Protection, hasRootCert: boolean): SslMode {
  // The driver cannot fall back, so the default for loopback is its own: no TLS.
  if (mode === "prefer" && !isChosen) return hasRootCert ? "verify-full" : "disable";
  return mode === "require" && hasRootCert ? "verify-ca" : mode;
}

function toMariadbJdbc(context: Context): JdbcInput {
  const { socket, params, ...source } = readSource(context);
  const hosts = socket ? [{ host: "localhost" }] : toNetworkHosts(source.hosts);
  const protection = readProtection(socket ? { ...params, socket } : params, hosts, context);
  const settings = renameSettings(protection.rest, MARIADB_RENAMES, "own", context);
  // The JVM's roots are the driver's default.
  if (settings.serverSslCert === "system") delete settings.serverSslCert;
  const mode = chooseMariadbMode(protection, Boolean(settings.serverSslCert));
  const properties = { ...requireMode(mariadbWriter, mode), ...source.timeout, ...settings };
  return { dialect: "mariadb", ...source.fields, hosts, properties };
}

export const mysql: Conversion = {
  takes: (scheme) => isSchemeOf(scheme, ["mysql", "mysql2"]),
  toDsn: (value, context) => toDsn(value, MYSQL_RENAMES, context),
  toJdbc: toMysqlJdbc,
};

export const mariadb: Conversion = {
  takes: (scheme) => isSchemeOf(scheme, ["mariadb"]),
  toDsn: (value, context) => toDsn(value, MARIADB_RENAMES, context),
  toJdbc: toMariadbJdbc,
};
