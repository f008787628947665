// `r2dbc:[pool:]driver://user:password@host:port/database?settings`, as Spring takes it.
import { checkQuery, mysql, postgresql, sqlserver, toConnection } from "@x/engines";
import type { Connection, Context, Engine } from "@x/engines";
import { parseSslMode, type SslMode } from "@x/sslmode";
import { MODE_WORDS, readMode } from "@x/sslmode/shared";
import { fail, lookUp, refuse, scanConnectionUri, splitDsn } from "@x/uri-core/shared";
import { withoutUndefined, type SplitDsn } from "@x/uri-core/shared";

interface Driver {
  engine: Engine;
  flavor?: "mariadb";
  /** The mode with no setting, with `ssl=false`, and with `ssl=true` or `r2dbcs:`. */
  modes: { unset: SslMode; false: SslMode; true: SslMode };
}

const POSTGRESQL: Driver = {
  engine: postgresql,
  modes: { unset: "disable", false: "disable", true: "verify-full" },
};

const SQL_SERVER: Driver = {
  engine: sqlserver,
  modes: { unset: "allow", false: "allow", true: "verify-full" },
};

const DRIVERS: Record<string, Driver> = {
  postgresql: POSTGRESQL,
  postgres: POSTGRESQL,
  mssql: SQL_SERVER,
  sqlserver: SQL_SERVER,
  mysql: { engine: mysql, modes: { unset: "prefer", false: "disable", true: "require" } },
  // This driver reads sslMode alone.
  mariadb: {
    engine: mysql,
    flavor: "mariadb",
    modes: { unset: "disable", false: "disable", true: "disable" },
  },
};

/** Drivers that hand the connection on to the next one that is named. */
const WRAPPERS = ["pool", "proxy", "tc"];

const FORM = "Write r2dbc:DRIVER://HOST/DATABASE";

export interface R2dbcUrl extends SplitDsn {
  /** The driver's engine or flavor; or, for one that is not known, its name. */
  dialect: string;
  driver: Driver | undefined;
  sslMode: SslMode | undefined;
}

export function splitR2dbc({ text, warn }: Context): R2dbcUrl {
  const head =
    /^[\w:-]+:\/\//.exec(text)?.[0] ?? fail("PARSE_ERROR", "The R2DBC URL has no //", FORM);
  const [scheme, ...names] = head.toLowerCase().split(":").slice(0, -1);
  const name =
    names.find((word) => !WRAPPERS.includes(word)) ??
    fail("PARSE_ERROR", "The R2DBC URL names no driver", FORM);
  // A scheme of the same length keeps the position of an error right.
  const uri = head.replace(/:(?!\/)/g, "+") + text.slice(head.length);
  const { userEnd, hostStart, pathEnd } = scanConnectionUri(uri, head.length);
  if (uri.slice(userEnd, hostStart).includes("+")) {
    const message = "R2DBC reads a + in the password as a space";
    warn?.({ reason: "DOUBTFUL_VALUE", message, hint: "Write a plus as %2B" });
  }
  const spaced = uri.replace(/\+/g, (plus, at: number) =>
    at >= head.length && (at < hostStart || at > pathEnd) ? "%20" : plus,
  );
  const url = splitDsn(spaced);
  const driver = lookUp(DRIVERS, name);
  const sslMode = driver && findMode(url, scheme === "r2dbcs", driver);
  const dialect = driver?.flavor ?? driver?.engine.name ?? name;
  return { ...url, queryStart: pathEnd + 1, dialect, driver, sslMode };
}

function findMode({ pairs }: SplitDsn, isSecure: boolean, { engine, modes }: Driver): SslMode {
  const params = Object.fromEntries(pairs);
  const { sslMode, ssl = isSecure ? "true" : undefined, trustServerCertificate } = params;
  if (sslMode && engine !== sqlserver) {
    return readMode(MODE_WORDS.mariadb, sslMode) ?? parseSslMode(sslMode);
  }
  if (ssl === undefined) return modes.unset;
  if (ssl.toLowerCase() !== "true") return modes.false;
  return engine === sqlserver && trustServerCertificate === "true" ? "require" : modes.true;
}

export function readR2dbc(context: Context): Connection {
  const url = splitR2dbc(context);
  checkQuery(context, url.queryStart);
  const { dialect, driver, hosts, database, sslMode, pairs } = url;
  const { user = url.user, password = url.password, ...extras } = Object.fromEntries(pairs);
  const login = withoutUndefined({ database, user, password });
  if (!driver) {
    return {
      engine: dialect,
      syntax: "r2dbc",
      hosts,
      ...login,
      settings: {},
      extras,
      warnings: [],
    };
  }
  if (!hosts[0]?.host && !extras.socket && !extras.unixSocket) {
    refuse("An R2DBC URL with no host", "Testcontainers picks one only when the tests run");
  }
  const parts = { hosts, ...login, flavor: driver.flavor, sslMode };
  // The mode has taken it in, for the one driver that reads it.
  const settings = pairs.filter(([key]) => key in extras && key !== "trustServerCertificate");
  const own = { syntax: "r2dbc", dialect: "r2dbc", pairs: settings } as const;
  return toConnection(driver.engine, { ...parts, ...own }, context);
}
