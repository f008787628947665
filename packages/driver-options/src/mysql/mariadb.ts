import {
  flag,
  LONGEST_TIMEOUT,
  milliseconds,
  positive,
  seconds,
  text,
  whole,
  zeroAs,
} from "../casts.ts";
import { readArguments, type DriverOptionsInput } from "../options.ts";
import { omitNeedless, readSettings, type Aliases, type Settings } from "../settings.ts";
import { loadTls, toClientTls, type ClientTls } from "../tls.ts";
import { ALIASES, NEEDLESS, SHARED } from "./shared-settings.ts";
import { readMysqlUrl, type MysqlTarget } from "./url.ts";

const KNOWN = {
  ...SHARED,
  acquireTimeout: /* @__PURE__ */ zeroAs(LONGEST_TIMEOUT, milliseconds),
  autoJsonMap: flag,
  bigIntAsNumber: flag,
  bitOneIsBoolean: flag,
  bulk: flag,
  checkDuplicate: flag,
  checkNumberRange: flag,
  // With 0, which to mysql2 is no limit, the pool never connects.
  connectionLimit: positive,
  decimalAsNumber: flag,
  foundRows: flag,
  initializationTimeout: milliseconds,
  initSql: text,
  insertIdAsNumber: flag,
  keepAliveDelay: milliseconds,
  leakDetectionTimeout: milliseconds,
  logParam: flag,
  metaAsArray: flag,
  minDelayValidation: milliseconds,
  minimumIdle: whole,
  noControlAfterUse: flag,
  permitLocalInfile: flag,
  permitRedirect: flag,
  pipelining: flag,
  prepareCacheLength: whole,
  queryTimeout: milliseconds,
  resetAfterUse: flag,
  socketTimeout: milliseconds,
};

const MARIADB_ALIASES: Aliases<typeof KNOWN> = {
  ...ALIASES,
  // Prisma
  pool_timeout: ["acquireTimeout", /* @__PURE__ */ zeroAs(LONGEST_TIMEOUT, seconds)],
  // Python and Rails
  init_command: ["initSql"],
};

export interface MariadbOptions extends MysqlTarget, Settings<typeof KNOWN> {
  ssl?: ClientTls;
}

/**
 * Turns a MySQL or MariaDB URL into options for `createConnection` and `createPool` of mariadb.
 *
 * @example
 * mariadb.createPool(toMariadbOptions(process.env.DATABASE_URL));
 */
export function toMariadbOptions(
  url: string | undefined,
  options?: DriverOptionsInput,
): MariadbOptions {
  return readArguments(url, options, (context) => {
    const { target, host, mode, stated } = readMysqlUrl(context);
    // With no roots, the driver logs in to MariaDB 11.4 before it has checked the certificate.
    const tls = loadTls(mode, stated, host, { ...context, listsRoots: true });
    const settings = readSettings(
      omitNeedless(stated.rest, NEEDLESS),
      KNOWN,
      MARIADB_ALIASES,
      context,
    );
    // Beside a charset the driver ignores the collation, which names the charset too.
    if (settings.collation) delete settings.charset;
    return { ...target, ...settings, ...(tls && { ssl: toClientTls(tls) }) };
  });
}
