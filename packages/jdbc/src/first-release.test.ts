import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { convertDsnToJdbc, convertJdbcToDsn, formatJdbc, parseJdbc } from "./index.ts";

// What the first release wrote and read. Users have stored such strings and values.
const samples = readFileSync(new URL("samples/first-release.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(samples)("$url reads and is written as before", ({ url, value }) => {
  expect(parseJdbc(url)).toStrictEqual(value);
  expect(formatJdbc(value)).toBe(url);
});

test.each(samples.filter(({ urlOfDsn }) => urlOfDsn))(
  "$dsn converts as before",
  ({ url, dsn, urlOfDsn }) => {
    expect(convertJdbcToDsn(url)).toBe(dsn);
    expect(convertDsnToJdbc(dsn)).toBe(urlOfDsn);
  },
);
