import { findEngine, readTls, type EngineTls } from "@x/sslmode/internal";
import { readMysqlDsn, refuse, withoutUndefined, type Address } from "@x/uri-core/internal";
import type { Context } from "../options.ts";
import type { Pair } from "../settings.ts";
import { checkUrl, readScheme, takeOneHost, warnOfPlaceholders } from "../target.ts";
import { chooseMode, loadTls, type LoadedTls } from "../tls.ts";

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
  tls: LoadedTls | undefined;
  /** The name to verify, if the URL gives another than the host's. */
  serverName: string | undefined;
  rest: Pair[];
}

const SCHEME_HINT =
  "Pass a mysql:// or mariadb:// URL; @x/jdbc, @x/ado and @x/dsn/go convert other forms to one";

function toAddress({ host, port = 3306 }: Address, socket: string | undefined): MysqlTarget {
  // Prisma takes a path in parentheses.
  return socket ? { socketPath: socket.replace(/^\((.*)\)$/s, "$1") } : { host, port };
}

/** To Prisma, `sslcert` is the server's CA. Without a key it could be nothing else. */
function readPrismaCa(tls: EngineTls, sslcert: string | undefined, context: Context): EngineTls {
  if (!sslcert || tls.clientKey || tls.rootCert || context.options.key) return tls;
  const { clientCert, ...others } = tls;
  return { ...others, rootCert: sslcert };
}

export function readMysqlUrl(context: Context): MysqlUrl {
  const scheme = readScheme(context.text, (name) => findEngine(name) === "mysql", SCHEME_HINT);
  if (scheme.endsWith("+srv")) refuse("An SRV name", "Name the server that the record points to");
  const dsn = readMysqlDsn(context.text);
  const { user, password, database, params } = dsn;
  checkUrl(dsn, context);
  warnOfPlaceholders(dsn, context);
  const first = takeOneHost(dsn.hosts, "Give each to createPoolCluster in a URL of its own");
  const address = toAddress(first, dsn.socket);
  const { host = "localhost", socketPath } = address;

  const stated = readPrismaCa(readTls("mysql", params), params.sslcert, context);
  const mode = chooseMode("mysql", stated, host, context);
  // On a socket, MySQL's own client uses TLS only if it must.
  const isPlain = socketPath && (mode === "allow" || mode === "prefer");
  return {
    target: withoutUndefined({ ...address, user, password, database } as MysqlTarget),
    tls: loadTls(isPlain ? "disable" : mode, stated, host, context),
    serverName: stated.serverName === host ? undefined : stated.serverName,
    rest: stated.rest,
  };
}
