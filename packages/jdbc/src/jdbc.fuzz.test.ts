import { parseDsnOrThrow } from "@x/dsn";
import { parseSslMode } from "@x/sslmode";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  ConnectionStringError,
  convertDsnToJdbc,
  convertJdbcToDsn,
  formatJdbc,
  parseJdbc,
} from "./index.ts";

const PUNCTUATION = [..." !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~"];
const unit = fc.constantFrom(...PUNCTUATION, ..."abZ09é😀\t");
const text = fc.string({ unit, minLength: 1 });
const host = fc.record(
  {
    host: fc.constantFrom("db.example.com", "h", "192.0.2.1", "2001:db8::1"),
    port: fc.integer({ min: 1, max: 65_535 }),
  },
  { noNullPrototype: true },
);

const DIALECTS = {
  postgresql: { modes: ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"] },
  mysql: { modes: ["disable", "prefer", "require", "verify-ca", "verify-full"] },
  mariadb: { modes: ["disable", "require", "verify-ca", "verify-full"], unwritable: /&/ },
  sqlserver: { modes: ["allow", "require", "verify-full"], maxHosts: 1 },
  oracle: {
    modes: ["disable", "verify-ca", "verify-full"],
    unwritable: /^\s|\s$/,
    database: fc.constantFrom("sales", "9.x"),
  },
};

describe.each(Object.entries(DIALECTS))(
  "%s",
  (dialect, { modes, unwritable, maxHosts = 3, database }) => {
    const writable = text.filter((value) => !unwritable?.test(value));
    const values = fc.record({
      hosts: fc.array(host, { minLength: 1, maxLength: maxHosts }),
      database: database ?? writable,
      user: writable,
      password: writable,
      sslMode: fc.constantFrom(...modes),
    });

    test("format, then parse, is equal", () => {
      fc.assert(
        fc.property(values, writable, (value, extra) => {
          const given = { ...value, dialect, properties: { extra } };
          expect(parseJdbc(formatJdbc(given))).toMatchObject(given);
        }),
      );
    });

    test("DSN to JDBC to DSN keeps hosts, credentials, database and protection", () => {
      fc.assert(
        fc.property(values, (value) => {
          const [user, password, path] = [value.user, value.password, value.database].map(
            encodeURIComponent,
          );
          const list = value.hosts.map(
            ({ host, port }) => `${host.includes(":") ? `[${host}]` : host}:${port}`,
          );
          const url = convertDsnToJdbc(
            `${dialect}://${user}:${password}@${list}/${path}?sslmode=${value.sslMode}`,
          );
          expect(parseJdbc(url)).toMatchObject({ ...value });

          const dsn = convertJdbcToDsn(url);
          const { params, ...back } = parseDsnOrThrow(dsn, { castParams: false });
          const trusted = params.trustServerCertificate === "true" ? "require" : "verify-full";
          const mode =
            params.sslmode ?? params["ssl-mode"] ?? (params.encrypt === "true" ? trusted : "allow");
          expect({
            hosts: back.hosts ?? [{ host: back.host, port: back.port }],
            database: back.db ?? params.databaseName,
            user: back.user ?? params.user,
            password: back.pass ?? params.password,
            sslMode: parseSslMode(mode),
          }).toEqual(value);
          expect(parseJdbc(convertDsnToJdbc(dsn))).toMatchObject({ ...value });
        }),
      );
    });
  },
);

test("h2 and sqlite: format, then parse, is equal", () => {
  fc.assert(
    fc.property(text, text, (first, second) => {
      const h2 = { dialect: "h2", database: "./t", password: first, properties: { INIT: second } };
      expect(parseJdbc(formatJdbc(h2))).toMatchObject(h2);
      const sqlite = { dialect: "sqlite", database: first, properties: { vfs: second } };
      expect(parseJdbc(formatJdbc(sqlite))).toMatchObject(sqlite);
      expect(parseJdbc(convertDsnToJdbc(convertJdbcToDsn(formatJdbc(sqlite))))).toMatchObject(
        sqlite,
      );
    }),
  );
});

/** Everything that a call shows other than its result. Only ConnectionStringError is caught. */
function observe(call, input) {
  const shown = [];
  try {
    call(input, { onWarning: (warning) => shown.push(warning) });
  } catch (error) {
    if (!(error instanceof ConnectionStringError)) throw error;
    shown.push(error.message, { ...error });
    const { start = 0, end = 0 } = error.position ?? {};
    if (start < 0 || start > end || end > input.length) expect.fail("position is out of range");
  }
  return JSON.stringify(shown);
}

const rewrite = (url, options) => formatJdbc(parseJdbc(url, options));
const CALLS = [parseJdbc, rewrite, convertJdbcToDsn, convertDsnToJdbc];

const PIECES = [
  ...PUNCTUATION,
  ..."h 1 :1 /d [::1] %41 %00 %E9 \ud800 }} address= (host=h) (ADDRESS= (HOST=h) user= password= host= port= sslmode= sslMode= ssl=true encrypt= tcps:// __proto__ constructor= toString".split(
    " ",
  ),
];

test.each([
  ...[
    "postgresql://",
    "postgresql://h/d?",
    "mysql://",
    "mysql://h/d?",
    "mariadb://",
    "mariadb://h/d?",
  ].flatMap((head) => [head, `jdbc:${head}`]),
  ...["sqlserver://", "sqlserver://h;", "sqlite:", "sqlite:file:"].flatMap((head) => [
    head,
    `jdbc:${head}`,
  ]),
  ...[
    "",
    "jdbc:",
    "jdbc:oracle:thin:",
    "jdbc:oracle:thin:@",
    "jdbc:oracle:thin:@(D=",
    "jdbc:oracle:thin:@h/s?",
  ],
  ...[
    "oracle://h/s?",
    "mssql://h?",
    "jdbc:h2:",
    "jdbc:h2:tcp://",
    "jdbc:h2:mem:;",
    "jdbc:other://",
    "jdbc:p6spy:mysql:aws://",
    "jdbc-secretsmanager:",
    "jdbc:tc:mysql:",
  ],
])("after %j, nothing but ConnectionStringError is thrown", (head) => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }), (pieces) => {
      for (const call of CALLS) observe(call, head + pieces.join(""));
    }),
  );
});

test.each([
  "jdbc:postgresql://h/d?password=§&x=1",
  "jdbc:postgresql://h:1&password=§/d",
  "jdbc:postgresql://app:§@h/d",
  "jdbc:mysql://app:§@h/d",
  // Without the x, app:/d would be a whole URL: a host with an empty port.
  "jdbc:mysql://app:x§",
  "jdbc:mysql://(host=h,password=§)/d",
  "jdbc:mysql://h/d?password=§",
  "jdbc:mariadb://app:§@h/d",
  "jdbc:mariadb://h/d?password=§&sslMode=no",
  "jdbc:mariadb://h/d?password=§",
  "jdbc:sqlserver://h;password=§",
  "sqlserver://h;pwd=§;encrypt=true",
  "jdbc:oracle:thin:app/§@//h/s",
  'jdbc:oracle:thin:app/"§"@//h/s',
  "jdbc:oracle:thin:@//h/s?password=§",
  "jdbc:sqlite:a.db?password=§",
  "jdbc:h2:mem:;PASSWORD=§",
  "jdbc:other://app:§@h/d",
  "jdbc:otel:mysql://app:§@h/d",
  "mysql://h/d?password=§",
  "sqlite://app:§@/a.db",
  "postgres://app:§@h/d",
  "postgres://h/d?password=§",
  "mariadb://app:§@h/d",
  "mssql://app:§@h/d",
  "oracle://app:§@h/d",
])("no error or warning shows a raw password in %s", (form) => {
  const piece = fc.constantFrom("Zq9x", "Zq9x", ...PUNCTUATION);
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 10 }), (pieces) => {
      // A URL that is cut short in its password, but has an @, is a whole URL with another host.
      const kept = form.endsWith(":x§") ? pieces.filter((item) => item !== "@") : pieces;
      const input = form.split("§").join(kept.join(""));
      for (const call of CALLS) expect(observe(call, input)).not.toMatch(/Zq9x/i);
    }),
  );
});
