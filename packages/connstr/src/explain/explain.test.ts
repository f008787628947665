import { expect, test } from "vitest";
import { explain } from "../index.ts";
import { convert, highlight } from "../shared.ts";

test("parts that may be the rest of a password are not shown", () => {
  const explanation = explain("postgres://app:p@left?a=right@db.example.com/shop");
  expect(JSON.stringify(explanation)).not.toMatch(/left|right/);
  expect(explanation.warnings.map(({ hint }) => hint).join()).toContain("%40");
});

test.each([
  ["host=db.example.com user=a", "postgresql", "keywords", "verify-full"],
  ["postgresql+psycopg://a@localhost/x", "postgresql", "uri", "prefer"],
  ["mysql://db.example.com/x?ssl-mode=REQUIRED", "mysql", "uri", "require"],
  ["sqlite:///app.db", "sqlite", "uri", undefined],
  ["jdbc:mariadb://db.example.com/x", "mariadb", "jdbc", "disable"],
  ["sqlserver://db.example.com;database=x", "sqlserver", "jdbc", "verify-full"],
])("detects %s", (text, dialect, syntax, mode) => {
  const explanation = explain(text);
  expect([explanation.dialect, explanation.syntax, explanation.tls?.mode]).toEqual([
    dialect,
    syntax,
    mode,
  ]);
});

test.each([
  [
    "postgres://db.example.com",
    "uri",
    "postgresql://db.example.com:5432?sslmode=verify-full&sslrootcert=system",
  ],
  [
    "jdbc:postgresql://h/x?user=a&password=b+c",
    "keywords",
    "host=h port=5432 dbname=x user=a password='b c' sslmode=prefer",
  ],
  ["mongodb://u:a/b@h/x?tag=1&tag=2", "uri", "mongodb://u:a%2Fb@h/x?tag=1&tag=2"],
  ["redis://:it's@h", "env", "export DATABASE_URL='redis://:it%27s@h'"],
])("converts %s to %s", (text, format, output) => {
  expect(convert(text, format)).toBe(output);
});

test.each([
  [
    "x://u:a/b@h:1,g/d?k=v",
    "scheme:x user:u secret:*** host:h port:1 host:g database:d key:k value:v",
  ],
  ["host=h password='a b'", "key:host host:h key:password secret:***"],
  ["jdbc:sqlserver://h;user=u", "scheme:jdbc:sqlserver host:h key:user user:u"],
  [
    "jdbc:oracle:thin:u/p@//h:1/s",
    "scheme:jdbc:oracle:thin user:u secret:*** host:h port:1 database:s",
  ],
  ["u:a@b@tcp(h:1)/d?k=v", "user:u secret:*** host:h port:1 database:d key:k value:v"],
  [
    "Data Source=h;User ID=u;App=a b",
    "key:Data Source host:h key:User ID user:u key:App value:a b",
  ],
  ["file:./a.db?mode=ro", "scheme:file database:./a.db key:mode value:ro"],
])("colours %s", (text, kinds) => {
  const parts = highlight(text).filter(({ kind }) => kind !== "plain");
  expect(parts.map((part) => `${part.kind}:${part.text}`).join(" ")).toBe(kinds);
});

test("channel binding counts towards the protection", () => {
  const { tls } = explain("postgres://app@db.example.com?sslmode=prefer&channel_binding=require");
  expect(tls).toMatchObject({ encrypted: true, verified: false });
  expect(tls.summary).toContain("knows the password");
});

test("a password that is still a variable is pointed out", () => {
  expect(explain("redis://:${PASS}@localhost").warnings[0].message).toContain("unexpanded");
});
