// `r2dbc:[pool:]driver://user:password@host:port/database?settings`, as Spring takes it.
import { parseSslMode, type SslMode } from "@x/sslmode";
import { MODE_WORDS, readMode, writeTls } from "@x/sslmode/shared";
import {
  fail,
  lookUp,
  readDsn,
  readPasted,
  refuse,
  renameSettings,
  scanConnectionUri,
  writeDsn,
  type DsnParts,
  type Rename,
} from "@x/uri-core/internal";
import { listFields, warnOfStandIns } from "../fields.ts";
import { judge } from "../protection.ts";
import type { ConvertOptions, Note, Reading } from "../types.ts";
import { dsn } from "./dsn.ts";
import { postgresUri } from "./postgres.ts";
import { unwrap, type Reader } from "./syntax.ts";

interface Driver {
  dialect: "postgresql" | "mysql" | "mariadb" | "sqlserver";
  /** The mode with no setting, with `ssl=false`, and with `ssl=true` or `r2dbcs:`. */
  modes: { unset: SslMode; false: SslMode; true: SslMode };
  /** How it spells verify-full. */
  fix: string;
  renames: Rename[];
}

const POSTGRESQL: Driver = {
  dialect: "postgresql",
  modes: { unset: "disable", false: "disable", true: "verify-full" },
  fix: "Use sslMode=VERIFY_FULL",
  renames: [
    ["applicationName", "application_name"],
    ["schema", "search_path"],
    ["currentSchema", "search_path"],
    ["socket", "socket"],
    ["sslRootCert", "sslrootcert"],
    ["sslCert", "sslcert"],
    ["sslKey", "sslkey"],
    ["sslPassword", "sslpassword"],
  ],
};

const SQL_SERVER: Driver = {
  dialect: "sqlserver",
  modes: { unset: "allow", false: "allow", true: "verify-full" },
  fix: "Use ssl=true, without trustServerCertificate",
  renames: [
    ["applicationName", "applicationName"],
    ["hostNameInCertificate", "hostNameInCertificate"],
  ],
};

const DRIVERS: Record<string, Driver> = {
  postgresql: POSTGRESQL,
  postgres: POSTGRESQL,
  mssql: SQL_SERVER,
  sqlserver: SQL_SERVER,
  mysql: {
    dialect: "mysql",
    modes: { unset: "prefer", false: "disable", true: "require" },
    fix: "Use sslMode=VERIFY_IDENTITY",
    renames: [
      ["unixSocket", "socket"],
      ["sslCa", "ssl-ca"],
      ["sslCert", "ssl-cert"],
      ["sslKey", "ssl-key"],
    ],
  },
  mariadb: {
    dialect: "mariadb",
    // This driver reads sslMode alone.
    modes: { unset: "disable", false: "disable", true: "disable" },
    fix: "Use sslMode=VERIFY_FULL",
    renames: [
      ["socket", "socket"],
      ["serverSslCert", "ssl-ca"],
    ],
  },
};

/** Drivers that hand the connection on to the next one that is named. */
const WRAPPERS = ["pool", "proxy", "tc"];

const PLUS: Note = {
  message: "R2DBC reads a + in the password as a space",
  hint: "Write a plus as %2B",
};

interface R2dbcUrl extends DsnParts {
  /** The driver's name, after any wrappers. */
  name: string;
  isSecure: boolean;
  hasPlus: boolean;
}

function parse(text: string): R2dbcUrl {
  const head =
    /^[\w:-]+:\/\//.exec(text)?.[0] ??
    fail("PARSE_ERROR", "The R2DBC URL has no //", "Write r2dbc:DRIVER://HOST/DATABASE");
  const [scheme, ...names] = head.toLowerCase().split(":").slice(0, -1);
  const name =
    names.find((word) => !WRAPPERS.includes(word)) ??
    fail("PARSE_ERROR", "The R2DBC URL names no driver", "Write r2dbc:DRIVER://HOST/DATABASE");
  // A scheme of the same length keeps the position of an error right.
  const uri = head.replace(/:(?!\/)/g, "+") + text.slice(head.length);
  const { userEnd, hostStart, pathEnd } = scanConnectionUri(uri, head.length);
  const spaced = uri.replace(/\+/g, (plus, at: number) =>
    at >= head.length && (at < hostStart || at > pathEnd) ? "%20" : plus,
  );
  const hasPlus = uri.slice(userEnd, hostStart).includes("+");
  return { ...readDsn(spaced), name, isSecure: scheme === "r2dbcs", hasPlus };
}

function findMode({ isSecure, params }: R2dbcUrl, { dialect, modes }: Driver): SslMode {
  const { sslMode, ssl = isSecure ? "true" : undefined, trustServerCertificate } = params;
  if (sslMode && dialect !== "sqlserver") {
    return readMode(MODE_WORDS.mariadb, sslMode) ?? parseSslMode(sslMode);
  }
  if (ssl === undefined) return modes.unset;
  if (ssl.toLowerCase() !== "true") return modes.false;
  return dialect === "sqlserver" && trustServerCertificate === "true" ? "require" : modes.true;
}

function explain(input: string): Reading {
  const url = readPasted(input, "R2DBC URL", parse);
  const driver = lookUp(DRIVERS, url.name);
  const { tls, warnings } = judge(driver && findMode(url, driver), url.hosts, driver?.fix ?? "");
  return {
    dialect: driver?.dialect ?? url.name,
    fields: listFields(url, Object.entries(url.params)),
    tls,
    warnings: [...warnOfStandIns(url), ...(url.hasPlus ? [PLUS] : []), ...warnings],
  };
}

function writeMode({ dialect }: Driver, mode: SslMode): Record<string, string> {
  if (dialect === "postgresql") return { sslmode: mode };
  const spelling = writeTls(dialect === "sqlserver" ? dialect : "mysql", mode);
  return spelling?.params ?? refuse(`The mode ${mode}`);
}

function toUri(input: string, { onWarning }: ConvertOptions): string {
  const url = readPasted(input, "R2DBC URL", parse);
  const driver =
    lookUp(DRIVERS, url.name) ??
    fail("UNSUPPORTED_SCHEME", "This R2DBC driver's settings are not known, so it has no URI");
  if (url.hasPlus) onWarning?.({ reason: "DOUBTFUL_VALUE", ...PLUS });
  const { ssl, sslMode, trustServerCertificate, ...settings } = url.params;
  const context = { text: unwrap(input), warn: onWarning };
  const renamed = renameSettings(settings, driver.renames, "dsn", context);
  if (!url.hosts[0]?.host && !renamed.socket) {
    refuse("An R2DBC URL with no host", "Testcontainers picks one only when the tests run");
  }
  const params = { ...writeMode(driver, findMode(url, driver)), ...renamed };
  const uri = writeDsn({ ...url, scheme: driver.dialect, params });
  // psql takes neither `search_path` nor `socket` under that name.
  return driver === POSTGRESQL ? postgresUri.toUri(uri, {}) : uri;
}

export const r2dbc: Reader = {
  matches: (text) => /^r2dbcs?:/i.test(text),
  explain,
  toUri,
  toJson: (input, options) => dsn.toJson(toUri(input, options), options),
};
