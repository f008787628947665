import type { SslMode } from "@x/sslmode";
import { findEngine, type EngineTls } from "@x/sslmode/shared";
import { readMysqlDsn, refuse, withoutUndefined } from "@x/uri-core/shared";
import type { Context } from "../options.ts";
import {
  checkRepeats,
  readScheme,
  rejectLongPath,
  takeOneHost,
  warnOfPlaceholders,
} from "../target.ts";
import { chooseMode } from "../tls.ts";
import { isAmazonProfile, readMysqlTls } from "./tls-settings.ts";

/** Both drivers have these, under the same names. */
export interface MysqlTarget {
  host?: string;
  port?: number;
  socketPath?: string;
  user?: string;
  password?: string;
  database?: string;
}

export interface MysqlUrl {
  target: MysqlTarget;
  /** The name that a certificate must be for. On a socket it is `localhost`. */
  host: string;
  mode: SslMode;
  stated: EngineTls;
  isAmazonProfile: boolean;
}

const SCHEME_HINT =
  "Pass a mysql:// or mariadb:// URL; @x/jdbc, @x/ado and @x/dsn/go convert other forms to one";

export function readMysqlUrl(context: Context): MysqlUrl {
  const scheme = readScheme(context.text, (name) => findEngine(name) === "mysql", SCHEME_HINT);
  if (scheme.endsWith("+srv")) refuse("An SRV name", "Name the server that the record points to");
  const dsn = readMysqlDsn(context.text);
  const { user, password, database, socket, params } = dsn;
  checkRepeats(dsn, context);
  rejectLongPath(dsn, context, "For a socket, write mysql:///shop?socket=/run/mysql.sock");
  warnOfPlaceholders(dsn, context);
  const hint = "Give each to createPoolCluster in a URL of its own";
  const { host, port = 3306 } = takeOneHost(dsn.hosts, hint);
  const address = socket ? { socketPath: socket } : { host, port };

  const stated = readMysqlTls(params, context);
  const name = socket ? "localhost" : host;
  const mode = chooseMode("mysql", stated, name, context);
  // On a socket, MySQL's own client uses TLS only if it must.
  const isPlain = socket && (mode === "allow" || mode === "prefer");
  return {
    target: withoutUndefined({ ...address, user, password, database } as MysqlTarget),
    host: name,
    mode: isPlain ? "disable" : mode,
    stated,
    isAmazonProfile: isAmazonProfile(params, stated, context),
  };
}
