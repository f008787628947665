import { convertDsnToJdbc, parseJdbc } from "@x/jdbc";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  ConnectionStringError,
  convertAdoToDsn,
  convertDsnToAdo,
  formatAdo,
  formatAdoPairs,
  isAdo,
  parseAdo,
  parseAdoPairs,
} from "./index.ts";

const PUNCTUATION = [..." !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~"];
const unit = fc.constantFrom(...PUNCTUATION, ..."abZ09é😀\t\n\x01\x85\ufeff", ";Driver=", " Pwd=");
const awkward = fc.string({ unit, minLength: 1 });

test("pairs: format, then parse, is equal", () => {
  const key = fc.stringMatching(/^[a=][a=; ']{0,4}b$/);
  fc.assert(
    fc.property(fc.dictionary(key, fc.string({ unit }), { noNullPrototype: true }), (record) => {
      expect(parseAdoPairs(formatAdoPairs(record))).toEqual(record);
    }),
  );
});

describe.each([
  ["sqlserver", ["allow", "require", "verify-full"], 1],
  ["postgresql", ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"], 3],
  ["mysql", ["disable", "prefer", "require", "verify-ca", "verify-full"], 3],
])("%s", (dialect, modes, maxHosts) => {
  const name = fc.constantFrom("db.example.com", "tcp", "192.0.2.1", "2001:db8::1");
  const values = fc
    .record({
      names: fc.array(name, { minLength: 1, maxLength: maxHosts }),
      port: fc.integer({ min: 1, max: 65_535 }),
      database: awkward,
      user: awkward,
      password: awkward,
      sslMode: fc.constantFrom(...modes),
    })
    .map(({ names, port, ...fields }) => ({
      dialect,
      hosts: names.map((host) => ({ host, port })),
      ...fields,
    }));

  test("format, then parse, is equal", () => {
    fc.assert(
      fc.property(values, awkward, (value, extra) => {
        const given = { ...value, properties: { "Application Name": extra } };
        expect(parseAdo(formatAdo(given), { dialect })).toMatchObject(given);
      }),
    );
  });

  test("its DSN keeps hosts, credentials, database and protection, for JDBC too", () => {
    fc.assert(
      fc.property(values, (value) => {
        const text = formatAdo(value);
        const dsn = convertAdoToDsn(text, { dialect });
        expect(convertDsnToAdo(dsn)).toBe(text);
        expect(parseJdbc(convertDsnToJdbc(dsn))).toMatchObject(value);
      }),
    );
  });
});

const CALLS = [
  isAdo,
  parseAdoPairs,
  convertAdoToDsn,
  convertDsnToAdo,
  (text, options) => formatAdo(parseAdo(text, options)),
  (text, options) => convertAdoToDsn(text, { ...options, dialect: "mysql" }),
];

/** Every error and warning that the calls give for a text. Any other exception fails the test. */
function listComplaints(text) {
  const complaints = [];
  for (const call of CALLS) {
    try {
      call(text, { onWarning: (warning) => complaints.push(warning) });
    } catch (error) {
      if (!(error instanceof ConnectionStringError)) throw error;
      complaints.push({ ...error, message: error.message });
    }
  }
  return complaints;
}

const WORDS = "h 1 ,1 :1 [::1] %41 %00 \ud800 }} == tcp: np: (localdb) \\\\h\\pipe\\ true Require";
const KEYS = [
  "Server",
  "Port",
  "Password",
  "Driver",
  "Encrypt",
  "SSL Mode",
  "__proto__",
  "toString",
];
const PIECES = [
  ...PUNCTUATION,
  ...WORDS.split(" "),
  ...KEYS.flatMap((key) => [`;${key}=`, `&${key}=`]),
];

const HEADS = [
  "",
  "Data Source=",
  "Data Source=h;",
  "Username=u;Host=",
  "Port=3306;Server=",
  "Driver={SQL Server};Server=",
  "Driver={PostgreSQL};Server=h;Pwd=",
  "Driver={MySQL};Socket=",
  "postgres://",
  "postgres://h?",
  "mysql://h?",
  "mssql://",
  "mssql://h?",
];

test("only ConnectionStringError is thrown, and it points into the text", () => {
  const tail = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 });
  fc.assert(
    fc.property(fc.constantFrom(...HEADS), tail, (head, pieces) => {
      const text = head + pieces.join("");
      const positions = listComplaints(text).flatMap(({ position }) => position ?? []);
      const astray = positions.filter(
        ({ start, end }) => start < 0 || start > end || end > text.length,
      );
      expect(astray).toEqual([]);
    }),
  );
});

/** A raw password goes in place of §. */
const FORMS = [
  "Data Source=h;Password=§;Encrypt=true",
  'Data Source=h;Password="§"',
  "Password=§;Server=h,1",
  "Host=h;Username=u;PSW=§",
  "Host=h;Username=u;SSL Password=§",
  "Server=h;Port=3306;Pwd=§;SslMode=no",
  "Server=h Password=§",
  "Server=h,1;Pasword=§",
  "Server=u:§@h,1",
  "Driver={SQL Server};Server=h;Pwd=§",
  "Driver={PostgreSQL};Server=h;Pwd=§;Uid=u",
  "Driver={MySQL};Server=h;Pwd={§}",
  "AccountName=a;AccountKey=§",
  "postgres://app:§@h/d",
  "postgres://h/d?password=§",
  "mysql://app:§@h/d",
  "mssql://h?pwd=§",
];

test("no error or warning shows a piece of a raw password", () => {
  const piece = fc.constantFrom("Zq9x", ";Zq9x=", "&Zq9x=", ...PUNCTUATION);
  const password = fc.array(piece, { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(fc.constantFrom(...FORMS), password, (form, pieces) => {
      const text = form.split("§").join(pieces.join(""));
      expect(JSON.stringify(listComplaints(text))).not.toMatch(/Zq9x/i);
    }),
  );
});
