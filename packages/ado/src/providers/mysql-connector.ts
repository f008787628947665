import { MODE_WORDS } from "@x/sslmode/shared";
import { fail } from "@x/uri-core/shared";
import { readHostList, writeHostList } from "./host-list.ts";
import type { Provider, Writer } from "./provider.ts";
import { readWord, writeSslMode } from "./words.ts";

export const mySqlConnector: Provider = {
  name: "MySqlConnector",
  dialect: "mysql",
  fields: {
    host: "Server|Host|Data Source|DataSource|Address|Addr|Network Address",
    port: "Port",
    database: "Database|Initial Catalog",
    user: "User ID|Username|Uid|User Name|User",
    password: "Password|PWD",
  },
  properties: [
    // Security
    "SSL Mode",
    "SSL CA|Ssl-Ca|CACertificateFile|CA Certificate File",
    "SSL Cert|Ssl-Cert",
    "SSL Key|Ssl-Key",
    "Certificate File",
    "Certificate Password",
    "Certificate Store Location",
    "Certificate Thumbprint|Certificate Thumb Print",
    "Skip Certificate Revocation Check",
    "TLS Version|Tls-Version",
    "TLS Cipher Suites",
    "Allow Public Key Retrieval",
    "Server RSA Public Key File",
    "Server SPN",
    "Persist Security Info",
    // Which server
    "Connection Protocol|Protocol",
    "Pipe Name|Pipe",
    "Load Balance",
    "Server Redirection Mode",
    "DNS Check Interval",
    // Time
    "Connection Timeout|Connect Timeout",
    "Default Command Timeout|Command Timeout",
    "Cancellation Timeout",
    "Keep Alive",
    // The pool
    "Pooling",
    "Minimum Pool Size|Min Pool Size|MinPoolSize",
    "Maximum Pool Size|Max Pool Size|MaxPoolSize",
    "Connection Lifetime",
    "Connection Idle Timeout",
    "Connection Idle Ping Time",
    "Connection Reset",
    "Defer Connection Reset",
    // The session
    "Application Name",
    "Character Set|CharSet",
    "Allow Load Local Infile",
    "Allow User Variables",
    "Auto Enlist",
    "Force Synchronous",
    "Ignore Command Transaction",
    "Ignore Prepare",
    "Interactive Session|Interactive",
    "No Backslash Escapes",
    "Pipelining",
    "Use Affected Rows",
    "Use Compression|Compress",
    "Use XA Transactions",
    // Types
    "Allow Zero DateTime",
    "Convert Zero DateTime",
    "DateTime Kind",
    "GUID Format",
    "Old Guids",
    "Treat Tiny As Boolean",
  ],
  takesUnspaced: true,
  timeout: "Connection Timeout",
  readServer: (fields) => ({ hosts: readHostList(fields, false) }),
  findMode: ({ "SSL Mode": word = "Preferred" }) =>
    readWord("SSL Mode", word, MODE_WORDS.mysqlConnector),
};

export const mySqlConnectorWriter: Writer = {
  provider: mySqlConnector,
  modeKeywords: ["SSL Mode"],
  writeMode: (mode) => writeSslMode(MODE_WORDS.mysqlConnector, mode),
  writeServer: ({ hosts }) =>
    writeHostList(hosts) ?? fail("INVALID_VALUE", "MySqlConnector takes one port for all hosts"),
};
