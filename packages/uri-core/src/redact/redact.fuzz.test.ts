import fc from "fast-check";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { HARMLESS, reveal, SECRETS } from "./samples/index.ts";
import { createLogRedactor, findSecrets, redact } from "./redact.ts";

const from = (list) => fc.constantFrom(...list);
const joined = (pieces, maxLength) => fc.string({ unit: from(pieces), maxLength });

const samples = [...SECRETS.map(reveal), ...HARMLESS];
const SYNTAX = [..."a1:/?@[]{}()<>%=&;,.- \n\"'\\|", "\x1b[0m", "%3D", "\\u003d", "&quot;", "://"];
const MARKS = ["password", "token", "name", "value", "mysql -p", "-----BEGIN PRIVATE KEY-----"];
const junk = joined([...SYNTAX, ...MARKS, "db:5432", "Zq7vKx2m", "IDENTIFIED BY "], 16);

/** JSON whose keys and strings come from `text`, and which may hold more JSON as a string. */
function json(text, key = text) {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null)),
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(key, tie("value"), { maxKeys: 4 }),
      tie("value").map((inner) => JSON.stringify(inner)),
    ),
  }));
  return fc
    .tuple(value, from([0, 2]))
    .map(([data, indent]) => JSON.stringify([data], null, indent));
}

test("JSON with no secret comes back unchanged", () => {
  const keys = from(["id", "email", "url", "key", "sort_key", "tokens", "bypass", "12:00", "a@b"]);
  fc.assert(
    fc.property(json(from(HARMLESS), keys), (text) => void expect(redact(text)).toBe(text)),
  );
});

test("valid JSON stays valid", () => {
  const text = fc.oneof(
    junk,
    from(samples),
    from([...MARKS, "--password", "mysql", "-pX", "auth"]),
  );
  fc.assert(fc.property(json(text), (source) => void JSON.parse(redact(source))));
});

const WRAPPERS = [
  (text) => text,
  (text) => `12:00:01 INFO ${text}`,
  (text) => JSON.stringify({ msg: text, n: 1 }),
  (text) => `level=error msg=${JSON.stringify(text)} n=1`,
];
const log = fc
  .array(fc.tuple(from(WRAPPERS), from(samples)), { maxLength: 6 })
  .map((lines) => lines.map(([wrap, text]) => wrap(text)).join("\n"));

test("redacting twice is redacting once", () => {
  fc.assert(fc.property(log, (text) => void expect(redact(redact(text))).toBe(redact(text))));
});

test("a log gives the same line by line as in one part", () => {
  fc.assert(
    fc.property(log, (text) => {
      const lines = text.split(/(?<=\n)/);
      expect(lines.map(createLogRedactor()).join("")).toBe(createLogRedactor()(text));
    }),
  );
});

test("the ranges of any text are in order, apart and inside it", () => {
  fc.assert(
    fc.property(junk, (text) => {
      const offsets = findSecrets(text).flatMap(({ start, end }) => [start, end]);
      const all = [-1, ...offsets, text.length + 1];
      expect(all).toEqual([...new Set(all)].sort((a, b) => a - b));
    }),
  );
});

const oneWord = (raw) => raw.replaceAll(" ", "");
const doubled = (raw) => raw.replaceAll("'", "''");
const xml = (raw) => raw.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

test.each([
  (raw) => `postgres://app:${raw}@db.example.com:5432/shop`,
  (raw) => `"mysql://app:${oneWord(raw)}@db.example.com/shop"`,
  (raw) => `could not reach mysql://app:${raw}@db.example.com/shop?user=a@b today`,
  (raw) => JSON.stringify({ url: `mysql://app:${raw}@db.example.com/shop` }),
  (raw) => `redis://:${raw}@[::1/0`,
  (raw) => `app:${raw.replace(/[ :]/g, "")}@db:3306/shop`,
  (raw) => `app:${raw}@tcp(db:3306)/shop`,
  (raw) => `postgres://db/shop?password=${encodeURIComponent(raw)}&bogus`,
  (raw) => `host=db password='${raw.replace(/['\\]/g, "\\$&")}' bogus`,
  (raw) => `host=db password=${raw.replace(/['\\ ]/g, "\\$&")} user=app`,
  (raw) => `jdbc:sqlserver://db:port;password={${raw.replaceAll("}", "}}")}};encrypt=true`,
  (raw) => `Pwd={${raw.replaceAll("}", "}}")}};Driver=x`,
  (raw) => `Server=db;Password="${raw.replaceAll('"', '""')}";User ID=sa`,
  (raw) => `jdbc:oracle:thin:app/"${raw.replaceAll('"', "")}"@//db/shop`,
  (password) => inspect({ host: "db", password }),
  (password) => JSON.stringify({ msg: JSON.stringify({ password, port: 1 }) }),
  (raw) => `db:\n  password: ${oneWord(raw)}\n  user: app`,
  (raw) => `db:\n  password: '${doubled(raw)}'\n  user: app`,
  (raw) => `DB_PASSWORD=${oneWord(raw)}`,
  (raw) => `<password>${xml(raw)}</password>`,
  (raw) => `ALTER ROLE app PASSWORD '${doubled(raw)}';`,
  (raw) => `mysql -u app -p'${raw.replaceAll("'", "'\\''")}' shop`,
])("both ends of any password are hidden in %s", (form) => {
  fc.assert(
    fc.property(fc.string({ maxLength: 16 }), (middle) => {
      expect(redact(form(`QQ${middle}ZZ`))).not.toMatch(/QQ|ZZ/);
    }),
  );
});
