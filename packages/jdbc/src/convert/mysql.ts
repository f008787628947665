import { fail } from "@x/uri-core/internal";
import { mariadbWriter } from "../dialects/mariadb.ts";
import { mysqlWriter } from "../dialects/mysql.ts";
import { choose, toPairs, type Properties } from "../properties.ts";
import type { Jdbc, JdbcInput } from "../types.ts";
import type { Context, Conversion, Rename } from "./conversion.ts";
import { readDsn, writeDsn } from "./dsn.ts";
import {
  drop,
  MODE_KEY,
  partition,
  planTls,
  refuse,
  rename,
  toNetworkHosts,
  warnDropped,
} from "./settings.ts";

// MySQL and MariaDB share one kind of DSN.

const MYSQL_RENAMES: Rename[] = [["connectTimeout", "connect_timeout", "milliseconds"]];

const MARIADB_RENAMES: Rename[] = [
  ["connectTimeout", "connect_timeout", "milliseconds"],
  ["localSocket", "socket"],
  ["serverSslCert", "sslrootcert"],
  ["serverSslCert", "ssl-ca"],
];

/** Keys that chose the mode, or that the parser has warned of as misspelt tries at it. */
const MODE_SETTING =
  /^(ssl|ssl[_-]?mode|useSSL|requireSSL|verifyServerCertificate|trustServerCertificate|disableSslHostnameVerification|permitMysqlScheme)$/i;

/** The `tls` parameter of Go's driver. */
const GO_MODES = {
  true: "verify-full",
  false: "disable",
  "skip-verify": "require",
  preferred: "prefer",
};

function toDsn(value: Jdbc, renames: Rename[], context: Context): string {
  const { dialect, variant, hosts, sslMode = "disable" } = value;
  const srv = variant?.startsWith("srv");
  if (variant && variant !== "srv") warnDropped(`The ${variant.replace("srv:", "")} mode`, context);
  for (const [key] of hosts.flatMap((host) => toPairs(host.properties ?? {}))) {
    if (key === "user" || MODE_SETTING.test(key))
      refuse(`One host's own ${key}`, "Give it for all hosts");
    drop(key, context);
  }
  const [chosen, settings] = partition(value.properties, (key) => MODE_SETTING.test(key));
  // Only MariaDB's driver has these, and it reads them only beside useSsl.
  const isLegacy = dialect === "mariadb" && (chosen.useSsl ?? chosen.useSSL) !== undefined;
  for (const key of ["trustServerCertificate", "disableSslHostnameVerification"]) {
    if (key in chosen && !isLegacy) warnDropped(`The setting "${key}"`, context);
  }
  const params = {
    "ssl-mode": `${mysqlWriter.modes[sslMode]?.sslMode}`,
    ...rename(settings, renames, "dsn", context),
  };
  return writeDsn({ ...value, scheme: srv ? "mysql+srv" : dialect, params });
}

function toJdbc(dialect: "mysql" | "mariadb", context: Context): JdbcInput {
  const { scheme, user, password, database, ...dsn } = readDsn(context.text);
  const { tls, host, connectTimeout, ...params } = dsn.params;
  const isMariadb = dialect === "mariadb";
  let hosts = host === undefined ? dsn.hosts : [{ ...dsn.hosts[0], host }];
  const socket = params.socket ?? (hosts[0]?.host[0] === "/" ? hosts[0].host : undefined);
  if (socket && isMariadb) {
    params.socket = socket;
    hosts = [{ host: "localhost" }];
  }
  hosts = toNetworkHosts(socket && !isMariadb ? [{ host: "/" }] : hosts);

  const [stated, settings] = partition(params, (key) => MODE_KEY.test(key));
  if (tls !== undefined) stated.ssl = choose("tls", tls, GO_MODES);
  if (stated.ssl?.[0] === "{") refuse("An ssl object", "Write ssl-mode=VERIFY_IDENTITY");
  const isStated = Object.keys(stated).length > 0 || context.defaultSslMode;
  let { mode } = planTls(stated, hosts, context);
  // MariaDB's driver cannot fall back, so the default for loopback is its own: no TLS.
  if (isMariadb && mode === "prefer" && !isStated) mode = "disable";
  const renamed = rename(settings, isMariadb ? MARIADB_RENAMES : MYSQL_RENAMES, "jdbc", context);
  if (renamed.serverSslCert === "system") delete renamed.serverSslCert;
  if (renamed.serverSslCert && mode === "require") mode = "verify-ca";
  if (renamed.serverSslCert && mode === "disable" && !isStated) mode = "verify-full";

  const { name, modes } = isMariadb ? mariadbWriter : mysqlWriter;
  const properties: Properties = {
    ...(modes[mode] ??
      fail(
        "UNSUPPORTED_PARAMETER",
        `${name} has no setting that means ${mode}`,
        `Use one of ${Object.keys(modes).join(", ")}`,
      )),
    // Node's drivers have this key too, in the same unit.
    ...(connectTimeout !== undefined && { connectTimeout }),
    ...renamed,
  };
  const variant = scheme === "mysql+srv" ? "srv" : undefined;
  return { dialect, variant, hosts, user, password, database, properties };
}

export const mysql: Conversion = {
  schemes: /^mysql2?(\+|$)/,
  toDsn: (value, context) => toDsn(value, MYSQL_RENAMES, context),
  toJdbc: (context) => toJdbc("mysql", context),
};

export const mariadb: Conversion = {
  schemes: /^mariadb(\+|$)/,
  toDsn: (value, context) => toDsn(value, MARIADB_RENAMES, context),
  toJdbc: (context) => toJdbc("mariadb", context),
};
