// An ODBC driver's keywords are filed under the names of its database's provider, so that one
// conversion serves both. The provider's spellings of the fields are taken too.
import { listKeywords } from "@x/engines";
import type { SslMode } from "@x/sslmode";
import { MODE_WORDS, SSL_MODES } from "@x/sslmode/shared";
import { decodePart, fail } from "@x/uri-core/shared";
import type { AdoDialect } from "../types.ts";
import { readDataSource } from "./data-source.ts";
import { readHostList } from "./host-list.ts";
import { mySqlConnector } from "./mysql-connector.ts";
import { npgsql } from "./npgsql.ts";
import type { Field, Fields, KeywordRow, Provider, Server, Setting, Warn } from "./provider.ts";
import { findSqlServerMode, sqlClient } from "./sqlclient.ts";
import { readWord } from "./words.ts";

/** Spellings with `|` between them, by the name that they are filed under. */
function toRows(keywords: Record<string, string>): KeywordRow[] {
  return Object.entries(keywords).map(([name, list]) => ({ name, spellings: list.split("|") }));
}

/** A provider's keywords for the fields, with `own` in place of those of the same role. */
function listFields(dialect: AdoDialect, own: Partial<Record<Field, string>> = {}): KeywordRow[] {
  const inherited = listKeywords(dialect).filter(({ role }) => role && !(role in own));
  const added = toRows(own).map(({ name, spellings }) => ({ role: name as Field, spellings }));
  return [...inherited, ...added];
}

/** Those of Microsoft's driver that have no row in the table. */
const MICROSOFT_OTHERS = {
  Encrypt: "Encrypt",
  TrustServerCertificate: "TrustServerCertificate",
  "Failover Partner SPN": "FailoverPartnerSPN",
  AttachDbFilename: "AttachDbFilename",
  "Network Library": "Network|Net",
  MultipleActiveResultSets: "MARS_Connection",
};

function listMicrosoftKeywords(): KeywordRow[] {
  const ofRows = listKeywords("sqlserver").flatMap(({ spellings: [name], odbc = [] }) =>
    odbc.length > 0 ? { name, spellings: odbc } : [],
  );
  return [...ofRows, ...toRows(MICROSOFT_OTHERS), ...listFields("sqlserver")];
}

function microsoft(encryptByDefault: "yes" | "no"): Provider {
  return {
    ...sqlClient,
    name: "Microsoft's ODBC driver",
    odbc: { takes: "first" },
    listKeywords: listMicrosoftKeywords,
    // A kind of login makes every release encrypt, unless it is told not to.
    findMode: (properties) =>
      findSqlServerMode(properties, properties.Authentication ? "yes" : encryptByDefault),
  };
}

function readServerAndPort(fields: Fields): Server {
  const server = readDataSource(fields);
  const [shared] = readHostList({ port: fields.port }, false);
  if (shared?.port && server.hosts[0]?.port) {
    fail("CONFLICTING_PARAMETERS", "Server and Port both give a port", "Keep one of the two");
  }
  return { ...server, hosts: server.hosts.map((entry) => ({ ...shared, ...entry })) };
}

function freeTds(): Provider {
  return {
    ...microsoft("no"),
    name: "FreeTDS",
    odbc: { takes: "last" },
    listKeywords: () => [
      ...toRows({
        TDS_Version: "TDS_Version",
        ClientCharset: "ClientCharset",
        "Application Name": "APP",
      }),
      ...listFields("sqlserver", { port: "Port" }),
    ],
    readServer: readServerAndPort,
  };
}

/** Outside braces, psqlODBC decodes `%XX` and takes `+` for a space. */
function decodePassword({ value, quoted, end }: Setting): string {
  return quoted ? value : decodePart(value.replaceAll("+", " "), "Password", end - value.length);
}

function psqlOdbc(): Provider {
  return {
    ...npgsql,
    name: "psqlODBC",
    odbc: { takes: "last", decodePassword },
    takesUnspaced: false,
    listKeywords: () => [
      // Its Socket is the size of a buffer.
      ...toRows({ "SSL Mode": "sslmode", Socket: "Socket" }),
      ...listFields("postgresql", { host: "Server|Servername" }),
    ],
    // In any other case the driver passes over the word, and uses no TLS.
    findMode: ({ "SSL Mode": word = "disable" }) =>
      SSL_MODES.find((mode) => mode === word) ??
      fail("INVALID_SSLMODE", "sslmode has an unknown value", `Use one of ${SSL_MODES.join(", ")}`),
  };
}

function readServerOrSocket(fields: Fields): Server {
  const hosts = readHostList(fields, false);
  const socket = fields.socket?.value;
  if (!socket) return { hosts };
  // MySQL's driver would take the host, and MariaDB's the socket.
  if (hosts.some(({ host }) => host !== "localhost")) {
    fail("CONFLICTING_PARAMETERS", "Server and Socket name two servers", "Keep one of the two");
  }
  return { hosts: [{ host: socket }] };
}

/** It has no SSLMODE, and its own TLS keys are not read. */
function mariaDbOdbc(): Provider {
  return {
    ...mySqlConnector,
    name: "MariaDB's ODBC driver",
    odbc: { takes: "last" },
    takesUnspaced: false,
    listKeywords: () => [
      ...toRows({ "Character Set": "CHARSET", OPTION: "OPTION" }),
      ...listFields("mysql", { database: "Database|DB", socket: "Socket" }),
    ],
    readServer: readServerOrSocket,
    findMode: () => "disable",
  };
}

function mySqlOdbc(): Provider {
  const base = mariaDbOdbc();
  const tls = toRows({
    "SSL Mode": "SSLMODE|SSL-MODE",
    "SSL CA": "SSLCA|SSL-CA",
    "SSL Cert": "SSLCERT|SSL-CERT",
    "SSL Key": "SSLKEY|SSL-KEY",
  });
  return {
    ...base,
    name: "MySQL's ODBC driver",
    listKeywords: () => [...tls, ...base.listKeywords()],
    findMode({ "SSL Mode": word, "SSL CA": rootCert }): SslMode {
      if (word) return readWord("SSLMODE", word, MODE_WORDS.mysql);
      return rootCert ? "verify-ca" : "prefer";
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
  [/MariaDB|maodbc/i, mariaDbOdbc],
  [/MySQL|myodbc/i, mySqlOdbc],
];

/** For a driver that was installed under a name of its own. */
const USUAL_DRIVERS: Record<AdoDialect, () => Provider> = {
  sqlserver: () => microsoft("no"),
  postgresql: psqlOdbc,
  mysql: mySqlOdbc,
};

function guessDriver(dialect: AdoDialect | undefined, warn: Warn): Provider {
  if (!dialect) {
    fail(
      "UNSUPPORTED_SCHEME",
      "The ODBC driver is not a known one for SQL Server, PostgreSQL or MySQL",
      "If it is for one of these, give the dialect option",
    );
  }
  const driver = USUAL_DRIVERS[dialect]();
  const message = `Driver is not a known one, and is taken to be ${driver.name}`;
  warn?.({ reason: "DOUBTFUL_VALUE", message, hint: "State the TLS mode, since defaults differ" });
  return driver;
}

/** The rules for the value of `Driver=`. */
export function findOdbcDriver(
  name: string,
  dialect: AdoDialect | undefined,
  warn: Warn,
): Provider {
  const create = DRIVERS.find(([pattern]) => pattern.test(name))?.[1];
  const driver = create?.() ?? guessDriver(dialect, warn);
  if (dialect && driver.dialect !== dialect) {
    fail("CONFLICTING_PARAMETERS", `dialect is ${dialect}, but Driver is for ${driver.dialect}`);
  }
  return driver;
}
