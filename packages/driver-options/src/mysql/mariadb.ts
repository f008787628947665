import { mysql, type Connection, type MysqlRows, type OptionsOf } from "@x/engines";
import { toOptions, type Driver, type DriverOptionsInput } from "../options.ts";
import { loadTls, toClientTls, type ClientTls } from "../tls.ts";
import { forEachHost, readText, toServer, type MysqlTarget } from "./target.ts";

type Settings = OptionsOf<MysqlRows, "mariadb">;

export interface MariadbOptions extends MysqlTarget, Settings {
  ssl?: ClientTls;
}

const MARIADB: Driver<MariadbOptions> = {
  engine: mysql,
  columns: ["mariadb"],
  readText,
  write(connection, [settings]: Settings[], context) {
    const { target, host, mode } = toServer(connection, "toMariadbHostOptions", context);
    // With no roots, the driver logs in to MariaDB 11.4 before it has checked the certificate.
    const tls = loadTls(mode, connection.settings, host, { ...context, listsRoots: true });
    // Beside a charset the driver ignores the collation, which names the charset too.
    if (settings?.collation) delete settings.charset;
    return { ...target, ...settings, ...(tls && { ssl: toClientTls(tls) }) };
  },
};

/**
 * Turns a MySQL or MariaDB URL into options for `createConnection` and `createPool` of mariadb.
 *
 * @example
 * mariadb.createPool(toMariadbOptions(process.env.DATABASE_URL));
 */
export function toMariadbOptions(
  url: string | Connection | undefined,
  options?: DriverOptionsInput,
): MariadbOptions {
  return toOptions(MARIADB, url, options);
}

/**
 * Turns a URL with a list of hosts into the options of each, for a pool cluster of mariadb.
 *
 * @example
 * for (const options of toMariadbHostOptions("mysql://app@a,b/shop")) {
 *   cluster.add(`${options.host}:${options.port}`, options);
 * }
 */
export function toMariadbHostOptions(
  url: string | Connection | undefined,
  options?: DriverOptionsInput,
): MariadbOptions[] {
  return toOptions(forEachHost(MARIADB), url, options);
}
