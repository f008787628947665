import { mysql, type Connection, type MysqlRows, type OptionsOf } from "@x/engines";
import { refuse } from "@x/uri-core/shared";
import { connect, isIP, type Socket } from "node:net";
import { toOptions, type Context, type Driver, type DriverOptionsInput } from "../options.ts";
import { loadTls, namesMore, type Credentials } from "../tls.ts";
import { readText, toServer, type MysqlServer, type MysqlTarget } from "./target.ts";

type Settings = OptionsOf<MysqlRows, "mysql2">;

/** What mysql2 passes to a `stream` function. */
interface StreamRequest {
  config: { host: string; port: number; enableKeepAlive: boolean; keepAliveInitialDelay?: number };
}

export interface Mysql2Options extends MysqlTarget, Omit<Settings, "collation"> {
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

function toTls(
  { settings: stated }: Connection,
  { host, mode }: MysqlServer,
  context: Context,
): Pick<Mysql2Options, "ssl" | "stream"> {
  // The profile is all of mysql2's option, so nothing can be said beside it.
  const hasProfileAlone = stated.caProfile && mode === "verify-ca" && !namesMore(stated, context);
  if (hasProfileAlone) return { ssl: "Amazon RDS" };
  const tls = loadTls(mode, stated, host, context);
  if (!tls) return {};
  if (stated.serverName && stated.serverName !== host) {
    refuse("A servername other than the host", "mysql2 verifies only the host");
  }
  // mysql2 reads neither.
  const { servername, checkServerIdentity, ...ssl } = tls;
  return ssl.verifyIdentity && isIP(host) ? { ssl, stream: dialAddress } : { ssl };
}

const MYSQL2: Driver<Mysql2Options> = {
  engine: mysql,
  columns: ["mysql2"],
  readText,
  write(connection, [{ collation, ...settings } = {}]: Settings[], context) {
    const server = toServer(connection, context);
    // mysql2 takes a collation in place of its charset.
    if (collation) settings.charset = collation;
    return { ...server.target, ...settings, ...toTls(connection, server, context) };
  },
};

/**
 * Turns a MySQL or MariaDB URL into options for `createConnection` and `createPool` of mysql2.
 *
 * @example
 * mysql.createPool(toMysql2Options(process.env.DATABASE_URL));
 */
export function toMysql2Options(
  url: string | Connection | undefined,
  options?: DriverOptionsInput,
): Mysql2Options {
  return toOptions(MYSQL2, url, options);
}
