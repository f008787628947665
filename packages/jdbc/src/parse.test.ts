import { describe, expect, test } from "vitest";
import { ConnectionStringError, parseJdbc } from "./index.ts";

const PG = "jdbc:postgresql://h/d";
const MY = "jdbc:mysql://h/d";
const MARIA = "jdbc:mariadb://h/d";
const MS = "jdbc:sqlserver://h";
const ORA = "jdbc:oracle:thin:";
const address = (protocol, host) => `(ADDRESS=(PROTOCOL=${protocol})(HOST=${host})(PORT=1))`;
const nested = (depth) =>
  `${ORA}@${"(A=".repeat(depth - 1)}${address("TCP", "h")}${")".repeat(depth - 1)}`;

test("only what the URL gives is in the result", () => {
  expect(parseJdbc(`${PG}?user=app&ssl=true`)).toStrictEqual({
    dialect: "postgresql",
    hosts: [{ host: "h" }],
    database: "d",
    user: "app",
    sslMode: "verify-full",
    properties: { ssl: "true" },
  });
});

test.each([
  [`\ufeff "${PG}"\r\n`, { database: "d" }],
  ["jdbc:postgresql://[fe80::1%eth0]:1/", { hosts: [{ host: "fe80::1%eth0", port: 1 }] }],
  [
    `${PG}?host=a,b&port=1,2`,
    {
      hosts: [
        { host: "a", port: 1 },
        { host: "b", port: 2 },
      ],
    },
  ],
  [`${PG}?PGHOST=a`, { hosts: [{ host: "a" }] }],
  ["jdbc:mysql+srv:loadbalance://h", { variant: "srv:loadbalance" }],
  ["jdbc:mysql:///d?host=a&port=1", { hosts: [{ host: "a", port: 1 }] }],
  [
    "jdbc:mysql://[::1],[a,b:2]",
    { hosts: [{ host: "::1" }, { host: "a" }, { host: "b", port: 2 }] },
  ],
  ["jdbc:mysql://u:p@a,v:p@b", { user: "u", hosts: [{}, { properties: { user: "v" } }] }],
  [
    "jdbc:mysql://(host=a,password=p@q,type=source)",
    { password: "p@q", hosts: [{ properties: { type: "source" } }] },
  ],
  ["jdbc:mysql://h:1/d?user=a@b", { user: "a@b" }],
  [`${MY}?permitMysqlScheme&password=a+b`, { dialect: "mariadb", password: "a+b" }],
  [`${MARIA}?password=a%20+#b`, { password: "a%20+#b" }],
  ["jdbc:mariadb:///d?localSocket=/run/m", { hosts: [] }],
  [
    `${MS}\\Sales:1; Encrypt = false `,
    { hosts: [{ port: 1 }], instance: "Sales", properties: { encrypt: "false" } },
  ],
  ["jdbc:sqlserver://;serverName=::1", { hosts: [{ host: "::1" }] }],
  [`${MS};serverName=a\\b`, { hosts: [{ host: "a" }], instance: "b" }],
  [`${MS};password= { a } ;user= b `, { password: " a ", user: "b" }],
  [
    "sqlserver://[::1]:1;uid=a;pwd=b{;}c;Initial Catalog=d",
    { variant: "prisma", hosts: [{ host: "::1" }], user: "a", password: "b;c", database: "d" },
  ],
  ["sqlserver://h;password={a}}b}", { password: "a}b" }],
  [
    `${ORA}app/"p@s/?"@//h/s:pooled/i`,
    {
      user: "app",
      password: "p@s/?",
      database: "s",
      instance: "i",
      properties: { SERVER: "pooled" },
    },
  ],
  [`${ORA}@[::1]:1/s`, { hosts: [{ host: "::1", port: 1 }] }],
  [
    `${ORA}@//a,b:1;c,d:2/s`,
    {
      hosts: [{ port: 1 }, { port: 1 }, { port: 2 }, { port: 2 }],
      properties: { load_balance: "on" },
    },
  ],
  [`${ORA}@h:1:ORCL?user=a&password="b&\\"c"`, { sid: "ORCL", user: "a", password: 'b&"c' }],
  [
    `${ORA}@sales_high?TNS_ADMIN=/w`,
    { alias: "sales_high", hosts: [], properties: { TNS_ADMIN: "/w" } },
  ],
  [
    `${ORA}@(description = (retry_count=3)\n${address("tcp", "a")} (connect_data=(sid= x )))`,
    { hosts: [{ host: "a" }], sid: "x", properties: { RETRY_COUNT: "3" } },
  ],
  [nested(64), { hosts: [{ host: "h" }] }],
  [
    "JDBC:SQLite:a%20b.db?BUSY_TIMEOUT=5",
    { database: "a%20b.db", properties: { busy_timeout: "5" } },
  ],
  ["jdbc:sqlite:file:///a%20b+.db?mode=ro", { database: "/a b+.db", properties: { mode: "ro" } }],
  ["jdbc:sqlite:x.db?mode=ro", { database: "x.db?mode=ro" }],
  ["jdbc:sqlite:x.db?a=&b", { database: "x.db?b&a=" }],
  ["jdbc:sqlite:file:x.db#f", { database: "x.db" }],
  ["jdbc:sqlite://a/b", { hosts: [], database: "//a/b" }],
  [
    "jdbc:h2:mem:t;user=sa;Password=a\\;b\\c;mode=MySQL",
    { variant: "mem", database: "t", user: "SA", password: "a;bc", properties: { MODE: "MySQL" } },
  ],
  ["jdbc:h2:tcp://a:1,b/~/t", { hosts: [{ host: "a", port: 1 }, { host: "b" }], database: "~/t" }],
  ["jdbc:h2:file:C:/t", { database: "C:/t" }],
  [
    "jdbc:db2://h:1/d:user=a;password=b%20;x=1;",
    {
      dialect: "db2",
      hosts: [{ port: 1 }],
      database: "d",
      password: "b%20",
      properties: { x: "1" },
    },
  ],
  ["jdbc:jtds:sqlserver://h/d;USER=a", { dialect: "jtds", variant: "sqlserver", user: "a" }],
  ["jdbc:clickhouse://u:p@h/d?x=a=b", { user: "u", password: "p", properties: { x: "a=b" } }],
  ["jdbc:mysql://h:/d", { hosts: [{ host: "h" }], database: "d" }],
  ["jdbc:mysql://u:p@[::1]:,b:/d", { hosts: [{ host: "::1" }, { host: "b" }] }],
  ["jdbc:mysql+srv:replication://a,b", { hosts: [{ host: "a" }, { host: "b" }] }],
  ["jdbc:mariadb:///d?socketFactory=a.B", { hosts: [] }],
  [
    "jdbc:mysql:aurora://h/d?password=%41",
    { dialect: "mariadb", variant: "aurora", password: "%41" },
  ],
  ["jdbc:derby:memory:d;create=true", { hosts: [], database: "memory:d" }],
])("reads %s", (url, fields) => {
  expect(parseJdbc(url)).toMatchObject(fields);
});

test.each([
  [`${PG}?ssl`, "verify-full"],
  [`${PG}?sslmode=Verify-CA`, "verify-ca"],
  [`${PG}?ssl=true&sslfactory=org.postgresql.ssl.NonValidatingFactory`, "require"],
  ["jdbc:mysql://(host=a,sslMode=REQUIRED),b?sslMode=VERIFY_CA", "require"],
  [`${MARIA}?useSsl&disableSslHostnameVerification=1`, "verify-ca"],
  [`${MARIA}?useSsl=TRUE`, "disable"],
  ["jdbc:mariadb:aurora://h/d?sslMode=verify-full", "disable"],
  [`${MS};encrypt=strict;trustServerCertificate=true`, "verify-full"],
  ["sqlserver://h;encrypt=DANGER_PLAINTEXT", "disable"],
  [`${ORA}@tcps://h/s?ssl_server_dn_match=off`, "verify-ca"],
  [`${ORA}@(DESCRIPTION=${address("TCPS", "a")})`, "verify-ca"],
  [
    `${ORA}@(DESCRIPTION=${address("TCPS", "a")}(SECURITY=(ssl_server_dn_match=yes)))`,
    "verify-full",
  ],
  [`${ORA}@(DESCRIPTION=${address("TCPS", "a")}${address("TCP", "b")})`, "disable"],
  [`${ORA}@alias`, undefined],
  ["jdbc:h2:ssl://h/t", "require"],
  ["jdbc:redshift://h/d?ssl=true", undefined],
])("%s is protected as %s", (url, mode) => {
  expect(parseJdbc(url).sslMode).toBe(mode);
});

test.each([
  [7, "INVALID_ARGUMENT", "must be a string"],
  [" ", "EMPTY_DSN", "empty"],
  [`${PG}?a=${"b".repeat(65_536)}`, "TOO_LONG", "65536"],
  [`${PG}\0`, "INVALID_VALUE", "NUL"],
  [`${PG}\ud800`, "INVALID_VALUE", "surrogate"],
  [`${PG}?password=%E9`, "PARSE_ERROR", "UTF-8"],
  [`JDBC_URL=${PG}`, "PARSE_ERROR", "variable name"],
  ["postgres://h/d", "UNSUPPORTED_SCHEME", "jdbc:"],
  ["jdbc:postgres://h/d", "UNSUPPORTED_SCHEME", "prefix"],
  ["jdbc:mysql://${DB_HOST:localhost}:3306/d", "PARSE_ERROR", "unexpanded"],
  ["jdbc:postgresql://h:${PORT}/d", "PARSE_ERROR", "unexpanded"],
  ["jdbc:postgresql://u:p/q@h/d", "PARSE_ERROR", "user:password@"],
  ["jdbc:postgresql://a,/d", "PARSE_ERROR", "Host is missing"],
  ["jdbc:postgresql://[h]/d", "PARSE_ERROR", "Host is not"],
  ["jdbc:postgresql://a,b/d?host=c", "INVALID_PORT", "differ in number"],
  ["jdbc:mysql://u:p@q@h/d", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["jdbc:mysql://u:4821/x@h/d", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["jdbc:mysql://u:4821#x@h/d", "AMBIGUOUS_CREDENTIALS", "which @"],
  [`${MARIA}?sslMode=verify-full&SSLMODE=disable`, "CONFLICTING_PARAMETERS", "sslMode has two"],
  ["jdbc:mysql://h//d", "PARSE_ERROR", "Exactly one /"],
  ["jdbc:mysql+srv://h:3306/d", "INVALID_PORT", "no port"],
  ["jdbc:mysql://h/d?dnsSrv=true&port=1", "INVALID_PORT", "no port"],
  ["jdbc:mysql+srv:///d", "PARSE_ERROR", "one record"],
  ["jdbc:mysql+srv:loadbalance://a,b/d", "PARSE_ERROR", "one record"],
  ["jdbc:mysql+srv:replication://a/d", "PARSE_ERROR", "a source and a replica"],
  ["jdbc:mysql+srv://h/d?dnsSrv=false", "CONFLICTING_PARAMETERS", "dnsSrv"],
  ["jdbc:postgresql:other://h/d", "UNSUPPORTED_SCHEME", "prefix"],
  ["jdbc:tc:oracle:thin:a/b@h", "PARSE_ERROR", "image"],
  ["jdbc:sqlserver://[::1]:1433", "PARSE_ERROR", "brackets"],
  ["sqlserver://h;encrypt=strict", "INVALID_SSLMODE", "as off"],
  [`${ORA}app/p@ss@//h/s`, "AMBIGUOUS_CREDENTIALS", "which @"],
  [`${ORA}@(DESCRIPTION=${address("TCP", "h")}))`, "PARSE_ERROR", "follows the descriptor"],
  [`${ORA}@(DESCRIPTION=(A=1))`, "PARSE_ERROR", "no ADDRESS"],
  [`${ORA}@(D=${address("TPCS", "h")})`, "INVALID_VALUE", "PROTOCOL"],
  [`${ORA}@(D=${address("=TCP", "h")})`, "PARSE_ERROR", "(KEY=value)"],
  [nested(65), "PARSE_ERROR", "64 deep"],
  ["jdbc:h2:test", "PARSE_ERROR", "implicitly relative"],
  ["jdbc:h2:mem:;MODE", "PARSE_ERROR", "key=value"],
  ["jdbc:h2:mem:;mode=a;MODE=b", "CONFLICTING_PARAMETERS", "two values"],
])("refusal %#", (url, reason, words) => {
  expect(() => parseJdbc(url)).toThrow(ConnectionStringError);
  expect(() => parseJdbc(url)).toThrow(
    expect.objectContaining({ reason, message: expect.stringContaining(words) }),
  );
});

test("a position points into the text as it was passed", () => {
  expect(() => parseJdbc(' "jdbc:postgresql://a,b:x/d"')).toThrow(
    expect.objectContaining({ position: { start: 22, end: 25 } }),
  );
});

test("__proto__ is a key like any other", () => {
  for (const head of [`${PG}?`, `${MY}?`, `${MARIA}?`, `${MS};`, `${ORA}@h/s?`, "jdbc:x:y;"]) {
    const { properties } = parseJdbc(`${head}__proto__=1`);
    expect(Object.entries(properties)).toEqual([["__proto__", "1"]]);
  }
});

describe("warnings", () => {
  const hints = (url) => {
    const seen = [];
    parseJdbc(url, { onWarning: ({ hint }) => seen.push(hint) });
    return seen;
  };

  test.each([
    [`${PG}?sslMode=require`, "Write sslmode"],
    [`${PG}?sslmod=require`, "Write sslmode"],
    [`${PG}?username=a`, "Write user"],
    [`${PG}?search_path=a`, "Write currentSchema"],
    [`${PG}?searchpath=a`, "Write currentSchema"],
    [`${PG}?unix_sock=/run`, "Write socketFactory"],
    [`${MY}?database=a`, "Write dbname"],
    [`${MARIA}?socket=/run/m`, "Write localSocket"],
    ["jdbc:mariadb:aurora://h/d?sslMode=trust", "Write useSsl=true"],
    [`${MY}?ssl-mode=REQUIRED`, "Write sslMode"],
    [`${MY}?password=a#b`, "Write a literal # as %23"],
    [`${MARIA}?requireSSL=true`, "Write sslMode"],
    [`${MARIA}?usessl=true`, "Write useSsl"],
    [`${MS};User Id=a`, "Write user"],
    [`${MS};Trust Server Certificate=true`, "Write trustServerCertificate"],
    [`${ORA}@tcps://h/s?SSL_SERVER_DN_MATCH=false`, "Write ssl_server_dn_match"],
    ["jdbc:sqlite:x.db?mode=ro", "Write jdbc:sqlite:file:path"],
  ])("%s", (url, hint) => {
    expect(hints(url)).toEqual([hint]);
  });

  test.each([
    ["jdbc:postgresql:///d?socketFactory=a.B", "A socket factory"],
    ["jdbc:mysql:///d?socketFactory=a.B", "A socket factory"],
    [`${MS};SocketFactoryClass=a.B`, "A socket factory"],
    [`${MY}&useSSL=true`, "first ?"],
    [`${MARIA};user=app;password=pw`, "first ?"],
    [`${PG} sslmode=require`, "first ?"],
    [`${MY}?a=1?useSSL=true`, "first ?"],
    [`${PG}?user=app&amp;ssl=true`, "plain &"],
    [`${PG}?sslmode=require&sslmode=disable`, '"sslmode" is repeated'],
    ["jdbc:other://h/d?a=1&a=2", "A property is repeated"],
    ["jdbc:sqlite:a?busy_timeout=1&BUSY_TIMEOUT=2", '"busy_timeout" is repeated'],
  ])("%s", (url, words) => {
    const seen = [];
    parseJdbc(url, { onWarning: ({ message }) => seen.push(message) });
    expect(seen).toEqual([expect.stringContaining(words)]);
  });

  test.each([
    `${PG}?user=a&user=a`,
    `${MY}?sessionVariables=a=1;b=2`,
    `${MS};password=a?b;user=app`,
    `${PG}?socketTimeout=1&PORT=1`,
    `${MY}?password2=a&USER=b`,
    `${MARIA}?SSLMODE=trust&useSSL`,
    `${MS};ENCRYPT=true`,
  ])("none for %s", (url) => {
    expect(hints(url)).toEqual([]);
  });
});
