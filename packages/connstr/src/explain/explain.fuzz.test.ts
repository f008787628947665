import fc from "fast-check";
import { expect, test } from "vitest";
import { explain } from "../index.ts";
import { describeError, highlight } from "../shared.ts";

const junk = fc.string({
  unit: fc.constantFrom(..."a1:/?#@[]%,=&;{}'\"\\ \né", "%ff"),
  maxLength: 10,
});
const quoted = (raw) => raw.replace(/['\\]/g, "\\$&");
const forms = fc.constantFrom(
  (raw) => `postgres://app:${raw}@db.example.com:5432/shop`,
  (raw) => `postgres://app:${raw}@db.example.com:99999/shop?sslmode=requier`,
  (raw) => `redis://:${raw}@db.example.com/0`,
  (raw) => `mysql://db/shop?password=${encodeURIComponent(raw)}&a`,
  (raw) => `host=db user=app password='${quoted(raw)}' bogus`,
  (raw) => `jdbc:sqlserver://db;password={${raw.replaceAll("}", "}}")}};encrypt=maybe`,
  (raw) => `app:${raw}@tcp(db.example.com:3306)/shop?tls=true`,
  (raw) => `app:${raw}@unix(/run/mysql.sock)/shop`,
  (raw) => `app:${raw}@/shop`,
  (raw) => `app:${raw}@db.example.com/shop`,
  (raw) => `r2dbc:pool:postgresql://app:${raw}@db.example.com/shop`,
  (raw) => `mssql://sa:${raw}@db.example.com\\EXPRESS/shop`,
  (raw) => `unix://app:${raw}@/run/redis.sock?db=1`,
  (raw) => `Host=db;Username=app;Password="${raw.replaceAll('"', '""')}";Database=shop`,
  (raw) => `Driver={SQL Server};Server=db;Pwd={${raw.replaceAll("}", "}}")}};Uid=app`,
  (raw) => `cache.example.com:6380,password=${raw.replaceAll(",", "")},ssl=True`,
  (raw) => JSON.stringify({ engine: "mysql", host: "db", password: raw, port: 1 }, null, 2),
);

function shown(text) {
  try {
    return JSON.stringify([explain(text), highlight(text)]);
  } catch (error) {
    return JSON.stringify(describeError(error, text));
  }
}

test("neither an explanation nor an error shows the password", () => {
  fc.assert(
    fc.property(
      forms,
      junk,
      (form, middle) => void expect(shown(form(`QQ${middle}ZZ`))).not.toMatch(/QQ|ZZ/),
    ),
  );
});

const cutForms = fc.constantFrom(
  (tail) => `mysql://db/shop?password=QQ&${tail}&connectTimeout=5`,
  (tail) => `postgres://db/shop?password=QQ&${tail}`,
  (tail) => `clickhouse://db?password=QQ&${tail}&database=shop`,
  (tail) => `jdbc:mysql://db/shop?password=QQ&${tail}&useSSL=true`,
  (tail) => `r2dbc:mysql://db/shop?password=QQ&${tail}`,
  (tail) => `jdbc:sqlserver://db;password=QQ;${tail};encrypt=true`,
  (tail) => `jdbc:db2://db:1/shop:password=QQ;${tail};`,
  (tail) => `Host=db;Username=app;Password=QQ;${tail};Database=shop`,
  (tail) => `Driver={SQL Server};Server=db;Pwd=QQ;${tail}`,
  (tail) => `host=db password=QQ ${tail} user=app`,
  (tail) => `db:6380,password=QQ,${tail},ssl=True`,
);

test("nor the tail of a password that a raw delimiter has cut, as a key or as a value", () => {
  const tails = fc.string({
    unit: fc.constantFrom("ZZ", ..."x1=&;!+-", "%41", "%2541", "%C3%A9", "%ba"),
    maxLength: 6,
  });
  fc.assert(
    fc.property(cutForms, tails, (form, tail) => {
      expect(shown(form(`${tail}ZZ`))).not.toMatch(/QQ|ZZ/i);
    }),
  );
});

test.each(["useSSL=true", "serverTimezone=UTC", "useLegacyDatetimeCode=false", "ssl=true"])(
  "the setting %s is shown after a password",
  (pair) => {
    const { text, fields } = explain(`jdbc:mysql://db/shop?password=pw&${pair}`);
    expect(text).toBe(`jdbc:mysql://db/shop?password=***&${pair}`);
    expect(`${fields.at(-1).name}=${fields.at(-1).value}`).toBe(pair);
  },
);

test("the coloured parts of any text add up to that text", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(
        "",
        "x://",
        "jdbc:oracle:thin:",
        "r2dbc:mysql://",
        "file:",
        "u@tcp(",
        "Server=",
        "mssql://",
      ),
      junk,
      (head, tail) => {
        const parts = highlight(head + tail, { showSecrets: true });
        expect(parts.map(({ text }) => text).join("")).toBe(head + tail);
        expect(shown(head + tail)).toBeTypeOf("string");
      },
    ),
  );
});
