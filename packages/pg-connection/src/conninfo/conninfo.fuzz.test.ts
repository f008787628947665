import { askLibpq } from "@x/test-servers";
import fc from "fast-check";
import { inspect, isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import {
  ConnectionStringError,
  formatConninfo,
  parse,
  parseConninfo,
  resolveConnection,
} from "../index.ts";

const pieces = [..."a1:/?#@[]%,=&'\\ \t+é", "%41", "%00", "%2", "%20", "::1", "5432"];
const pairs = [
  "user=",
  "host=",
  "port=",
  " password=",
  "&dbname=",
  "?ssl=true",
  "requiressl=1",
  "?options=",
];
const junk = fc.string({ unit: fc.constantFrom(...pieces, ...pairs), maxLength: 12 });
const anyString = fc
  .tuple(fc.constantFrom("postgres://", "postgresql://u:p@", "postgres://h/d?", "", "host="), junk)
  .map((parts) => parts.join(""));
const value = fc.oneof(
  fc.string({ unit: fc.constantFrom(...pieces, "$", "${", '"', "\n"), maxLength: 4 }),
  fc.constantFrom("a,b", "1,2", ",1", "5432", "::1"),
);
const record = fc.dictionary(
  fc.constantFrom("host", "port", "user", "password", "dbname", "options"),
  value,
  { noNullPrototype: true },
);
const runs = Math.min(fc.readConfigureGlobal().numRuns * 10, 500_000);

function attempt(work) {
  try {
    return work();
  } catch (error) {
    expect(error).toBeInstanceOf(ConnectionStringError);
    return undefined;
  }
}

async function judge(texts) {
  const answers = await askLibpq(texts.map((text) => ({ op: "parse", text })));
  // Bytes that are not UTF-8 cannot be a JavaScript string.
  return texts
    .map((text, index) => [text, answers[index].value])
    .filter(([, answer]) => !inspect(answer).includes("\ufffd"));
}

test("the exact reading is libpq's", async () => {
  const judged = await judge(fc.sample(anyString, runs));
  const wrong = judged.filter(
    ([text, answer]) =>
      !isDeepStrictEqual(
        attempt(() => parseConninfo(text, { libpq: true })),
        answer,
      ),
  );
  expect(wrong.slice(0, 5)).toEqual([]);
  expect(judged.filter(([, answer]) => answer).length).toBeGreaterThan(runs / 10);
});

test.each(["uri", "keywords"])(
  "a record written as %s reads back equal, here and in libpq",
  async (syntax) => {
    const records = fc.sample(record, runs / 5);
    const judged = await judge(records.map((item) => formatConninfo(item, { syntax })));
    for (const [index, [text, answer]] of judged.entries()) {
      expect([text, answer]).toEqual([text, records[index]]);
      expect([text, parseConninfo(text)]).toEqual([text, records[index]]);
    }
  },
);

const readers = [
  parseConninfo,
  (text) => parseConninfo(text, { libpq: true }),
  parse,
  (text) => resolveConnection(text, { env: {} }),
];

test("only ConnectionStringError is thrown", () => {
  const broken = fc.tuple(anyString, fc.constantFrom("", "\0", "\ud800", "%ff"), junk);
  fc.assert(
    fc.property(broken, (parts) => readers.forEach((read) => attempt(() => read(parts.join(""))))),
  );
});

test("no error holds the password", () => {
  const forms = fc.constantFrom(
    (raw) => `postgres://app:${raw}@h`,
    (raw) => `postgres://h/d?password=${raw}&`,
    (raw) => `password=${raw} `,
  );
  fc.assert(
    fc.property(forms, junk, junk, (form, middle, tail) => {
      for (const read of readers) {
        try {
          read(form(`QQ${middle}ZZ`) + tail);
        } catch (error) {
          expect(error.message + inspect({ ...error })).not.toMatch(/QQ|ZZ/);
        }
      }
    }),
  );
});
