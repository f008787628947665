// An ODBC driver is read as its database's provider is, but for what stands here. Its keywords
// get the provider's names, so that one conversion serves both.
import type { SslMode } from "@x/sslmode";
import { MODE_WORDS, SSL_MODES } from "@x/sslmode/internal";
import { fail } from "@x/uri-core/internal";
import type { AdoDialect } from "../types.ts";
import { readDataSource } from "./data-source.ts";
import { readHostList } from "./host-list.ts";
import { mySqlConnector } from "./mysql-connector.ts";
import { npgsql } from "./npgsql.ts";
import type { Provider, Warn } from "./provider.ts";
import { findSqlServerMode, sqlClient } from "./sqlclient.ts";
import { readWord } from "./words.ts";

function microsoft(encryptByDefault: string): Provider {
  return {
    ...sqlClient,
    name: "Microsoft's ODBC driver",
    odbc: { takes: "first" },
    properties: [
      ...sqlClient.properties,
      "MultipleActiveResultSets|MARS_Connection",
      "Failover Partner|Failover_Partner",
      "Column Encryption Setting|ColumnEncryption",
    ],
    findMode: (properties) => findSqlServerMode(properties, encryptByDefault),
  };
}

function freeTds(): Provider {
  return {
    ...microsoft("no"),
    name: "FreeTDS",
    odbc: { takes: "last" },
    fields: { ...sqlClient.fields, port: "Port" },
    properties: ["TDS_Version", "ClientCharset", "Application Name|App", "Connect Timeout|Timeout"],
    readServer(fields) {
      const server = readDataSource(fields);
      const [shared] = readHostList({ port: fields.port }, false);
      return { ...server, hosts: server.hosts.map((entry) => ({ ...shared, ...entry })) };
    },
  };
}

function psqlOdbc(): Provider {
  const words = Object.fromEntries(SSL_MODES.map((mode) => [mode, mode]));
  return {
    ...npgsql,
    name: "psqlODBC",
    odbc: { takes: "last" },
    fields: { ...npgsql.fields, host: "Server|Servername" },
    properties: ["SSL Mode"],
    findMode: ({ "SSL Mode": word = "disable" }) => readWord("sslmode", word, words),
  };
}

function mySqlOdbc(byDefault: SslMode): Provider {
  return {
    ...mySqlConnector,
    name: "the ODBC driver",
    odbc: { takes: "last" },
    fields: { ...mySqlConnector.fields, database: "Database|DB", socket: "Socket" },
    properties: ["SSL Mode", "SSL CA", "SSL Cert", "SSL Key", "Character Set|Charset", "Option"],
    readServer(fields) {
      const hosts = readHostList(fields, false);
      // Any other name means TCP, whatever Socket says.
      const socket = hosts[0]?.host === "localhost" && fields.socket?.value;
      return { hosts: socket ? [{ host: socket }] : hosts };
    },
    findMode({ "SSL Mode": word, "SSL CA": rootCert }) {
      if (word) return readWord("SSLMODE", word, MODE_WORDS.mysql);
      return rootCert ? "verify-ca" : byDefault;
    },
  };
}

/** What a driver's name or path holds. The first row that matches counts. */
const DRIVERS: [name: RegExp, create: () => Provider][] = [
  // From release 18 it encrypts unless told not to.
  [/Driver (1[89]|2\d) for SQL Server|msodbcsql[.-]?(1[89]|2\d)/i, () => microsoft("yes")],
  [/SQL Server|msodbcsql|sqlncli|SQL Native Client/i, () => microsoft("no")],
  [/FreeTDS|tdsodbc/i, freeTds],
  [/PostgreSQL|psqlodbc/i, psqlOdbc],
  [/MariaDB|maodbc/i, () => mySqlOdbc("disable")],
  [/MySQL|myodbc/i, () => mySqlOdbc("prefer")],
];

/** For a driver that was installed under a name of its own. Each has the weakest default. */
const USUAL_DRIVERS: Record<AdoDialect, () => Provider> = {
  sqlserver: () => microsoft("no"),
  postgresql: psqlOdbc,
  mysql: () => mySqlOdbc("disable"),
};

/** The rules for the value of `Driver=`. */
export function findOdbcDriver(
  name: string,
  dialect: AdoDialect | undefined,
  warn: Warn,
): Provider {
  const driver = DRIVERS.find(([pattern]) => pattern.test(name))?.[1]();
  if (driver && dialect && driver.dialect !== dialect) {
    fail("CONFLICTING_PARAMETERS", `dialect is ${dialect}, but Driver is for ${driver.dialect}`);
  }
  if (driver) return driver;
  if (!dialect) {
    fail(
      "UNSUPPORTED_SCHEME",
      "The ODBC driver is not a known one for SQL Server, PostgreSQL or MySQL",
      "If it is for one of these, give the dialect option",
    );
  }
  const message = "The ODBC driver is not a known one, so it is taken to use no TLS by default";
  warn?.({ reason: "DOUBTFUL_VALUE", message });
  return USUAL_DRIVERS[dialect]();
}
