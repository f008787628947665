import { expect, test } from "vitest";
import { formatJdbc, parseJdbc } from "./index.ts";

const hosts = [{ host: "db.example.com" }];

test.each([
  "jdbc:postgresql://a:1,[::1]/my%20db?user=a&password=%24%2B&ssl=true",
  "jdbc:mysql+srv://h/d?useSSL=false",
  "jdbc:mysql:replication://address=(host=a)(port=1)(type=source),b/d",
  "jdbc:mariadb:sequential://a,b/d?password=%+ &",
  "jdbc:sqlserver://h:1;instanceName=Sales;databaseName=d;password={a;}}}",
  "jdbc:sqlserver://;serverName=::1;portNumber=1",
  "sqlserver://h\\Sales:1;database=d;password={a:b}",
  'jdbc:oracle:thin:app/"p;w"@tcps://db:2484/sales:pooled/one?retry_count=3',
  "jdbc:oracle:thin:@//aa:1522,bb/sales?load_balance=on",
  "jdbc:oracle:oci:@db:1521:ORCL",
  "jdbc:oracle:thin:@sales_high?TNS_ADMIN=/wallet",
  "jdbc:oracle:thin:@(DESCRIPTION=(ADDRESS_LIST=(LOAD_BALANCE=on)(ADDRESS=(HOST=a)))(ADDRESS_LIST=(ADDRESS=(HOST=b))))?x=1",
  "jdbc:sqlite::memory:",
  "jdbc:sqlite:file:/a%3Fb.db?mode=ro&busy_timeout=5",
  "jdbc:h2:ssl://h:1/~/t;USER=SA;PASSWORD=a\\;\\\\",
  "jdbc:db2://h:1/d:user=a;x=1;",
  "jdbc:derby:memory:d;create=true",
  "jdbc:tc:postgresql:16:///d",
])("writes %s back as it was", (url) => {
  expect(formatJdbc(parseJdbc(url))).toBe(url);
});

test.each([
  [{ dialect: "postgresql" }, "jdbc:postgresql://localhost/"],
  [
    {
      dialect: "postgresql",
      hosts,
      sslMode: "verify-full",
      properties: { sslmode: "require", sslfactory: "org.postgresql.ssl.NonValidatingFactory" },
    },
    "jdbc:postgresql://db.example.com/?sslmode=verify-full",
  ],
  [
    {
      dialect: "mariadb",
      hosts,
      sslMode: "verify-full",
      properties: { useSsl: "true", trustServerCertificate: "true" },
    },
    "jdbc:mariadb://db.example.com/?sslMode=verify-full",
  ],
  [
    { dialect: "sqlserver", hosts, sslMode: "require" },
    "jdbc:sqlserver://db.example.com;encrypt=true;trustServerCertificate=true",
  ],
  [
    { dialect: "oracle", hosts, database: "sales", user: "a", password: 'b"' },
    'jdbc:oracle:thin:@//db.example.com/sales?user=a&password="b\\""',
  ],
  [
    {
      dialect: "oracle",
      hosts,
      sid: "X",
      sslMode: "verify-full",
      properties: { wallet_location: "/w" },
    },
    "jdbc:oracle:thin:@(DESCRIPTION=(ADDRESS=(PROTOCOL=TCPS)(HOST=db.example.com)(PORT=1521))(CONNECT_DATA=(SID=X))(SECURITY=(MY_WALLET_DIRECTORY=/w)(SSL_SERVER_DN_MATCH=TRUE)))",
  ],
  [
    { dialect: "sqlite", database: "a.db", properties: { mode: "ro" } },
    "jdbc:sqlite:file:a.db?mode=ro",
  ],
  [{ dialect: "h2", hosts, database: "t", user: "sa" }, "jdbc:h2:tcp://db.example.com/t;USER=SA"],
])("writes %j", (value, url) => {
  expect(formatJdbc(value)).toBe(url);
});

const described = parseJdbc("jdbc:oracle:thin:@(DESCRIPTION=(ADDRESS=(HOST=a)))");

test.each([
  [null, "INVALID_ARGUMENT", "must be an object"],
  [{ dialect: "mysql", user: 1 }, "INVALID_ARGUMENT", "user must be"],
  [{ dialect: "mysql", properties: { a: 1 } }, "INVALID_ARGUMENT", "property"],
  [{ dialect: "mysql", hosts: [{ host: "h", port: 0 }] }, "INVALID_PORT", "Port"],
  [{ dialect: "mysql", hosts: [{ host: "h/d?x=" }] }, "PARSE_ERROR", "Host"],
  [{ dialect: "mysql", sslMode: "on" }, "INVALID_SSLMODE", "unknown"],
  [{ dialect: "mysql", properties: { "a=1&sslMode": "DISABLED" } }, "INVALID_VALUE", "delimiter"],
  [{ dialect: "mysql", properties: { host: "other" } }, "INVALID_VALUE", "properties"],
  [{ dialect: "mysql", sid: "X" }, "INVALID_VALUE", "sid"],
  [{ dialect: "mariadb", hosts, password: "a&b" }, "INVALID_VALUE", "& in password"],
  [{ dialect: "mariadb", hosts, sslMode: "prefer" }, "UNSUPPORTED_PARAMETER", "prefer"],
  [
    { dialect: "postgresql", sslMode: "prefer", properties: { ssl: "true" } },
    "CONFLICTING_PARAMETERS",
    "verify-full",
  ],
  [{ dialect: "sqlserver", hosts: [...hosts, ...hosts] }, "INVALID_VALUE", "one host"],
  [{ dialect: "sqlserver", variant: "prisma", password: ";}" }, "INVALID_VALUE", "Prisma"],
  [{ ...described, hosts }, "INVALID_VALUE", "hosts"],
  [{ dialect: "other", hosts, password: "a&b" }, "INVALID_VALUE", "password"],
  [{ dialect: "other", hosts, sslMode: "require" }, "UNSUPPORTED_PARAMETER", "require"],
])("refuses %j", (value, reason, words) => {
  expect(() => formatJdbc(value)).toThrow(
    expect.objectContaining({ reason, message: expect.stringContaining(words) }),
  );
});
