import { ConnectionStringError } from "@x/uri-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDotenv } from "../input/dotenv.ts";
import { describeError, explain, highlight } from "./index.ts";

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

test("an .env file gives the whole value or our error, which shows none of it", () => {
  fc.assert(
    fc.property(junk, fc.constantFrom("", '"', "'"), (middle, quote) => {
      const value = `x://u:QQ${middle.replace(/['"\\\n ]/g, "")}ZZ@h`;
      let read;
      try {
        const file = `A=1\r\nexport URL=${quote}${value}${quote} # note`;
        read = readDotenv(file, { name: "URL", label: "File" }).URL;
      } catch (error) {
        expect([error instanceof ConnectionStringError, quote, value.includes("#")]).toEqual([
          true,
          "",
          true,
        ]);
        return void expect(error.message).not.toMatch(/QQ|ZZ/);
      }
      expect(read).toBe(value);
    }),
  );
});
