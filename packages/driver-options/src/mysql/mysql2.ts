import { fail, refuse } from "@x/uri-core/shared";
import { connect, isIP, type Socket } from "node:net";
import { flag, flagOr, milliseconds, oneOf, whole, words } from "../casts.ts";
import { readArguments, type Context, type DriverOptionsInput } from "../options.ts";
import { omitNeedless, readSettings, type Aliases, type Settings } from "../settings.ts";
import { loadTls, type Credentials } from "../tls.ts";
import { ALIASES, NEEDLESS, SHARED, timezone } from "./shared-settings.ts";
import { readMysqlUrl, type MysqlTarget, type MysqlUrl } from "./url.ts";

const dateType = /* @__PURE__ */ oneOf({
  date: "DATE",
  datetime: "DATETIME",
  timestamp: "TIMESTAMP",
});

function dateTypes(value: string, key: string): ReturnType<typeof dateType>[] {
  return words(value).map((word) => dateType(word, key));
}

/** For the name of a zone, mysql2 would take UTC. */
function offset(value: string): string {
  const zone = timezone(value);
  if (/^(local|Z|[+-]\d\d:\d\d)$/.test(zone)) return zone;
  return fail("INVALID_VALUE", "mysql2 does not know this timezone", "Write Z, local or +02:00");
}

const KNOWN = {
  ...SHARED,
  charsetNumber: whole,
  dateStrings: /* @__PURE__ */ flagOr(dateTypes),
  decimalNumbers: flag,
  disableEval: flag,
  enableCleartextPlugin: flag,
  enableKeepAlive: flag,
  flags: words,
  gracefulEnd: flag,
  insecureAuth: flag,
  keepAliveInitialDelay: milliseconds,
  maxIdle: whole,
  maxPreparedStatements: whole,
  noBackslashEscapes: flag,
  queueLimit: whole,
  resetOnRelease: flag,
  stringifyObjects: flag,
  timezone: offset,
  typeCast: flag,
  waitForConnections: flag,
};

const MYSQL2_ALIASES: Aliases<typeof KNOWN> = {
  ...ALIASES,
  // Go and Rails, for a token of RDS or Azure as the password
  allowCleartextPasswords: ["enableCleartextPlugin"],
  enable_cleartext_plugin: ["enableCleartextPlugin"],
};

/** What mysql2 passes to a `stream` function. */
interface StreamRequest {
  config: { host: string; port: number; enableKeepAlive: boolean; keepAliveInitialDelay?: number };
}

export interface Mysql2Options extends MysqlTarget, Omit<Settings<typeof KNOWN>, "collation"> {
  ssl?: (Credentials & { rejectUnauthorized: boolean; verifyIdentity: boolean }) | "Amazon RDS";
  /** Only where a certificate must be for an IP address. */
  stream?: (request: StreamRequest) => Socket;
}

/**
 * Dials as mysql2 does. For an IP address it gives Node no name to verify, and Node then takes the
 * socket's `_host`, which only a lookup sets, or else `localhost`.
 */
function dialAddress({ config }: StreamRequest): Socket {
  const { host, port, enableKeepAlive: keepAlive, keepAliveInitialDelay } = config;
  const socket = connect({ host, port, noDelay: true, keepAlive, keepAliveInitialDelay });
  return Object.assign(socket, { _host: host });
}

function toTls(url: MysqlUrl, context: Context): Pick<Mysql2Options, "ssl" | "stream"> {
  if (url.isAmazonProfile) return { ssl: "Amazon RDS" };
  const { host, mode, stated } = url;
  const tls = loadTls(mode, stated, host, context);
  if (!tls) return {};
  if (stated.serverName && stated.serverName !== host) {
    refuse("A servername other than the host", "mysql2 verifies only the host");
  }
  // mysql2 reads neither.
  const { servername, checkServerIdentity, ...ssl } = tls;
  return ssl.verifyIdentity && isIP(host) ? { ssl, stream: dialAddress } : { ssl };
}

/**
 * Turns a MySQL or MariaDB URL into options for `createConnection` and `createPool` of mysql2.
 *
 * @example
 * mysql.createPool(toMysql2Options(process.env.DATABASE_URL));
 */
export function toMysql2Options(
  url: string | undefined,
  options?: DriverOptionsInput,
): Mysql2Options {
  return readArguments(url, options, (context) => {
    const read = readMysqlUrl(context);
    const pairs = omitNeedless(read.stated.rest, NEEDLESS);
    const { collation, ...settings } = readSettings(pairs, KNOWN, MYSQL2_ALIASES, context);
    // mysql2 takes a collation in place of its charset.
    if (collation) settings.charset = collation;
    return { ...read.target, ...settings, ...toTls(read, context) };
  });
}
