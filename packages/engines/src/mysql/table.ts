// MySQL and MariaDB. The many spellings of TLS in a URL are in @x/sslmode's table.
import { atLeastOne, flag, flagOr, milliseconds, seconds, text, whole } from "../kinds.ts";
import { goDuration, zeroAsLongest } from "../kinds.ts";
import { TLS, versionList } from "../protection.ts";
import type { Rows, Table } from "../table.ts";
import { attributes, dateTypes, firstName, goFlag, goNames } from "./kinds.ts";
import { onlyFlag, toOffset, toZone, variables, wordList } from "./kinds.ts";

const [javaLowest, javaHighest] = versionList((minor) => (minor ? `TLSv1.${minor}` : "TLSv1"));
const [dotNetLowest, dotNetHighest] = versionList((minor) => `TLS 1.${minor}`);

const BOTH = { mysql2: true, mariadb: true } as const;

const ROWS = {
  // Where, and as whom
  host: {
    kind: text,
    anyCase: true,
    uri: "host",
    ado: "Server|Host|Data Source|DataSource|Address|Addr|Network Address",
  },
  port: { kind: text, anyCase: true, uri: "port", ado: "Port" },
  socket: {
    kind: text,
    anyCase: true,
    uri: "socket|socketPath|unix_socket|unix_sock",
    mariadbJdbc: "localSocket",
    r2dbc: "unixSocket|socket",
  },
  database: { kind: text, anyCase: true, uri: "database|db", ado: "Database|Initial Catalog" },
  user: { kind: text, uri: "user", ado: "User ID|Username|Uid|User Name|User" },
  password: { kind: text, secret: true, uri: "password", ado: "Password|PWD" },
  /** The host is the name of an SRV record. A URL says so by its scheme. */
  dnsSrv: {
    kind: flag,
    vital: true,
    noun: "An SRV name",
    hint: "Name the servers that it stands for",
  },
  localAddress: { kind: text, mysql2: true },

  // Security
  rootCert: {
    ...TLS,
    uri: "ssl-ca|sslrootcert",
    mariadbJdbc: "serverSslCert",
    r2dbc: "sslCa|serverSslCert",
    ado: "SSL CA|Ssl-Ca|CACertificateFile|CA Certificate File",
  },
  /** `Amazon RDS`, which is a list of CAs that comes with mysql2. */
  caProfile: {
    ...TLS,
    uri: "ssl",
    noun: "ssl=Amazon RDS",
    hint: "Name Amazon's bundle of CAs as ssl-ca",
  },
  clientCert: { ...TLS, uri: "ssl-cert|sslidentity", r2dbc: "sslCert", ado: "SSL Cert|Ssl-Cert" },
  clientKey: { ...TLS, uri: "ssl-key", r2dbc: "sslKey", ado: "SSL Key|Ssl-Key" },
  clientKeyPassword: { ...TLS, secret: true, uri: "sslpassword" },
  crl: { ...TLS, uri: "ssl-crl", noun: "A revocation list" },
  /** A URL has it only within `ssl={…}`. */
  serverName: { ...TLS, noun: "Another name for the certificate" },
  minVersion: {
    ...TLS,
    uri: "ssl_min_protocol_version",
    jdbc: { "tlsVersions|enabledTLSProtocols": javaLowest },
    mariadbJdbc: { enabledSslProtocolSuites: javaLowest },
    ado: { "TLS Version|Tls-Version": dotNetLowest },
  },
  maxVersion: {
    ...TLS,
    uri: "ssl_max_protocol_version",
    jdbc: { "tlsVersions|enabledTLSProtocols": javaHighest },
    mariadbJdbc: { enabledSslProtocolSuites: javaHighest },
    ado: { "TLS Version|Tls-Version": dotNetHighest },
  },
  allowPublicKeyRetrieval: { kind: flag, ...BOTH },
  /** For a token of RDS or Azure as the password. */
  allowCleartextPasswords: {
    kind: flag,
    uri: "allowCleartextPasswords|enableCleartextPlugin|enable_cleartext_plugin",
    go: { allowCleartextPasswords: goFlag },
    mysql2: "enableCleartextPlugin",
  },
  insecureAuth: { kind: flag, mysql2: true },

  // Time
  connectTimeoutMillis: {
    kind: milliseconds,
    uri: { connect_timeout: seconds, connectTimeout: milliseconds },
    jdbc: "connectTimeout",
    mariadbJdbc: "connectTimeout",
    ado: { "Connection Timeout|Connect Timeout": seconds },
    go: { timeout: goDuration },
    mysql2: "connectTimeout",
    mariadb: "connectTimeout",
  },
  readTimeoutMillis: { kind: seconds, uri: "read_timeout", go: { readTimeout: goDuration } },
  writeTimeoutMillis: { kind: seconds, uri: "write_timeout", go: { writeTimeout: goDuration } },
  queryTimeoutMillis: { kind: milliseconds, mariadb: "queryTimeout" },
  socketTimeoutMillis: { kind: milliseconds, mariadb: "socketTimeout" },
  enableKeepAlive: { kind: flag, mysql2: true },
  keepAliveInitialDelayMillis: { kind: milliseconds, mysql2: "keepAliveInitialDelay" },
  keepAliveDelayMillis: { kind: milliseconds, mariadb: "keepAliveDelay" },

  // The pool
  maxPoolSize: {
    kind: whole,
    uri: "connectionLimit|connection_limit|pool",
    ado: "Maximum Pool Size|Max Pool Size|MaxPoolSize",
    mysql2: "connectionLimit",
    // With 0, which to mysql2 is no limit, this pool never connects.
    mariadb: ["connectionLimit", atLeastOne("connectionLimit")],
  },
  acquireTimeoutMillis: {
    kind: milliseconds,
    uri: { acquireTimeout: milliseconds, pool_timeout: seconds },
    mariadb: ["acquireTimeout", zeroAsLongest],
  },
  /** Milliseconds to mysql2, and seconds to mariadb. */
  idleTimeout: { kind: whole, ...BOTH },
  maxIdle: { kind: whole, mysql2: true },
  queueLimit: { kind: whole, mysql2: true },
  resetOnRelease: { kind: flag, mysql2: true },
  waitForConnections: { kind: flag, mysql2: true },
  minimumIdle: { kind: whole, mariadb: true },
  noControlAfterUse: { kind: flag, mariadb: true },
  resetAfterUse: { kind: flag, mariadb: true },
  initializationTimeoutMillis: { kind: milliseconds, mariadb: "initializationTimeout" },
  leakDetectionTimeoutMillis: { kind: milliseconds, mariadb: "leakDetectionTimeout" },
  minDelayValidationMillis: { kind: milliseconds, mariadb: "minDelayValidation" },

  // The session. MySqlConnector ignores its own Character Set, and always speaks utf8mb4.
  charset: {
    kind: text,
    uri: { "charset|encoding": { read: String, write: firstName } },
    go: { charset: goNames },
    mysql2: ["charset", firstName],
    mariadb: ["charset", firstName],
  },
  collation: { kind: text, go: { collation: goNames }, ...BOTH },
  charsetNumber: { kind: whole, mysql2: true },
  timezone: { kind: text, mysql2: ["timezone", toOffset], mariadb: ["timezone", toZone] },
  multipleStatements: {
    kind: flag,
    uri: "multipleStatements|allowMultiQueries|multiStatements",
    jdbc: "allowMultiQueries",
    mariadbJdbc: "allowMultiQueries",
    go: { multiStatements: goFlag },
    ...BOTH,
  },
  compress: { kind: flag, go: { compress: goFlag }, ...BOTH },
  connectAttributes: { kind: attributes, isLoose: true, ...BOTH },
  sessionVariables: { kind: variables, isLoose: true, mariadb: true },
  maxAllowedPacket: { kind: whole, go: "maxAllowedPacket", ...BOTH },
  initSql: { kind: text, uri: "initSql|init_command", mariadb: true },
  flags: { kind: wordList, mysql2: true },
  gracefulEnd: { kind: flag, mysql2: true },
  maxPreparedStatements: { kind: whole, mysql2: true },
  noBackslashEscapes: { kind: flag, mysql2: true },
  bulk: { kind: flag, mariadb: true },
  foundRows: { kind: flag, mariadb: true },
  permitLocalInfile: { kind: flag, mariadb: true },
  permitRedirect: { kind: flag, mariadb: true },
  pipelining: { kind: flag, mariadb: true },
  prepareCacheLength: { kind: whole, mariadb: true },

  // How Node's drivers shape queries and results
  bigNumberStrings: { kind: flag, ...BOTH },
  dateStrings: { kind: flagOr(dateTypes), mysql2: true, mariadb: ["dateStrings", onlyFlag] },
  jsonStrings: { kind: flag, ...BOTH },
  namedPlaceholders: { kind: flag, ...BOTH },
  nestTables: { kind: flagOr(text), ...BOTH },
  rowsAsArray: { kind: flag, ...BOTH },
  supportBigNumbers: { kind: flag, ...BOTH },
  trace: { kind: flag, ...BOTH },
  decimalNumbers: { kind: flag, mysql2: true },
  disableEval: { kind: flag, mysql2: true },
  stringifyObjects: { kind: flag, mysql2: true },
  typeCast: { kind: flag, mysql2: true },
  autoJsonMap: { kind: flag, mariadb: true },
  bigIntAsNumber: { kind: flag, mariadb: true },
  bitOneIsBoolean: { kind: flag, mariadb: true },
  checkDuplicate: { kind: flag, mariadb: true },
  checkNumberRange: { kind: flag, mariadb: true },
  decimalAsNumber: { kind: flag, mariadb: true },
  insertIdAsNumber: { kind: flag, mariadb: true },
  logParam: { kind: flag, mariadb: true },
  metaAsArray: { kind: flag, mariadb: true },
} as const satisfies Rows;

export type MysqlRows = typeof ROWS;

/** Prisma's template leaves it behind, and Prisma ignores it for MySQL. */
const PUBLIC_SCHEMA = /^schema=public$/;

/** Go's other allow… keys only loosen its driver. */
const LOOSENING = /^allow(oldpasswords=|nativepasswords=(true|1)$)/;

/** Every tool but mysql2 and mariadb trusts the system's roots unless it is told otherwise. */
const SYSTEM_ROOTS = [/^rootcert=system$/];

const JDBC = {
  // Also those that the grammar has warned of as tries at choosing a mode.
  modeKeys:
    "ssl|sslMode|useSSL|requireSSL|verifyServerCertificate|trustServerCertificate" +
    "|disableSslHostnameVerification|permitMysqlScheme|dnsSrv",
  others: [
    "socketTimeout|cachePrepStmts|useServerPrepStmts|rewriteBatchedStatements|autoReconnect",
    "serverTimezone|useUnicode|characterEncoding|zeroDateTimeBehavior|allowPublicKeyRetrieval",
    "trustCertificateKeyStoreUrl|trustCertificateKeyStoreType|trustCertificateKeyStorePassword",
    "clientCertificateKeyStoreUrl|clientCertificateKeyStoreType|clientCertificateKeyStorePassword",
  ],
  tlsHint: "Remove it, and give the driver a Java key store",
  needless: SYSTEM_ROOTS,
};

export const MYSQL: Table = {
  rows: ROWS,
  // Both drivers follow the server to either plugin.
  needless: [
    /^allownativepasswords=(true|1)$/,
    /^authplugin=(mysqlnative|cachingsha2)password$/,
    PUBLIC_SCHEMA,
  ],
  dialects: {
    uri: {
      borrows: ["mysql2", "mariadb"],
      others: ["socket_timeout|sql_mode"],
      harmless: [PUBLIC_SCHEMA, LOOSENING],
    },
    jdbc: JDBC,
    mariadbJdbc: JDBC,
    r2dbc: { modeKeys: "ssl|sslMode" },
    go: {
      lastWins: true,
      lendsKeys: true,
      modeKeys: "tls|allowFallbackToPlaintext",
      others: [
        { "allowAllFiles|allowNativePasswords|allowOldPasswords|checkConnLiveness": goFlag },
        { "clientFoundRows|columnsWithAlias|interpolateParams|parseTime|rejectReadOnly": goFlag },
        { timeTruncate: goDuration },
        "connectionAttributes|loc",
      ],
      harmless: [LOOSENING],
      tlsHint: "Remove it, and give it to mysql.RegisterTLSConfig in the program",
      needless: SYSTEM_ROOTS,
    },
    // MySqlConnector
    ado: {
      isClosed: true,
      modeKeys: "SSL Mode",
      others: [
        ...["SSL Mode", "Certificate File", "Certificate Password", "Certificate Store Location"],
        ...["Certificate Thumbprint|Certificate Thumb Print", "Skip Certificate Revocation Check"],
        ...["TLS Cipher Suites", "Allow Public Key Retrieval", "Server RSA Public Key File"],
        ...[
          "Server SPN",
          "Persist Security Info",
          "Connection Protocol|Protocol",
          "Pipe Name|Pipe",
        ],
        ...["Load Balance", "Server Redirection Mode", "DNS Check Interval", "Keep Alive"],
        ...["Default Command Timeout|Command Timeout", "Cancellation Timeout", "Pooling"],
        ...["Minimum Pool Size|Min Pool Size|MinPoolSize", "Connection Lifetime"],
        ...["Connection Idle Timeout", "Connection Idle Ping Time", "Connection Reset"],
        ...["Defer Connection Reset", "Application Name", "Character Set|CharSet", "Auto Enlist"],
        ...["Allow Load Local Infile", "Allow User Variables", "Force Synchronous", "Pipelining"],
        ...["Ignore Command Transaction", "Ignore Prepare", "Interactive Session|Interactive"],
        ...["No Backslash Escapes", "Use Affected Rows", "Use Compression|Compress"],
        ...["Use XA Transactions", "Allow Zero DateTime", "Convert Zero DateTime", "DateTime Kind"],
        ...["GUID Format", "Old Guids", "Treat Tiny As Boolean"],
      ],
      vital: [/^serverspn=/],
      harmless: [
        /=(false|no|none|disabled?|)$/,
        /^(persistsecurityinfo|skipcertificaterevocationcheck)=/,
      ],
      needless: SYSTEM_ROOTS,
    },
  },
};
