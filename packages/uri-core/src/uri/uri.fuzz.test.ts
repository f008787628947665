import fc from "fast-check";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import * as uri from "../index.ts";

const pieces = [..."aZ1:/?#@[]%.=& \0é", "//", "://", "%2e", "%41", "..", "\ud800"];
const anyText = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 24 });

test("parsing loses nothing", () => {
  fc.assert(fc.property(anyText, (text) => uri.formatUri(uri.parseUri(text)) === text));
});

test("normalizing twice is normalizing once", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const normal = uri.normalizeUri(text);
      expect(uri.normalizeUri(normal)).toBe(normal);
    }),
  );
});

test("what is encoded decodes to itself", () => {
  const text = fc.string({ unit: "grapheme" }).filter((value) => !value.includes("\0"));
  fc.assert(fc.property(text, (value) => uri.percentDecode(uri.percentEncode(value)) === value));
});

test("redact takes any text, and leaves text without : or = alone", () => {
  fc.assert(fc.property(anyText, (text) => uri.redact(text) === text || /[:=]/.test(text)));
});

test.each([
  (raw) => `postgres://app:${raw}@db.example.com:5432/shop`,
  (raw) => `could not reach mysql://app:${raw}@db.example.com/shop?user=a@b today`,
  (raw) => `redis://:${raw}@[::1/0`,
  (raw) => `app:${raw.replace(/[ :]/g, "")}@db:3306/shop`,
  (raw) => `postgres://db/shop?password=${encodeURIComponent(raw)}&bogus`,
  (raw) => `host=db password='${raw.replace(/['\\]/g, "\\$&")}' bogus`,
  (raw) => `host=db password=${raw.replace(/['\\ ]/g, "\\$&")} user=app`,
  (raw) => `jdbc:sqlserver://db:port;password={${raw.replaceAll("}", "}}")}};encrypt=true`,
  (raw) => `jdbc:oracle:thin:app/"${raw.replaceAll('"', "")}"@//db/shop`,
  (password) => inspect({ host: "db", password }),
  (password) => JSON.stringify({ msg: JSON.stringify({ password, port: 1 }) }),
  (raw) => `db:\n  password: ${raw}\n  user: app`,
])("redact hides both ends of any password in form %#", (form) => {
  fc.assert(
    fc.property(fc.string({ maxLength: 16 }), (middle) => {
      expect(uri.redact(form(`QQ${middle}ZZ`))).not.toMatch(/QQ|ZZ/);
    }),
  );
});
