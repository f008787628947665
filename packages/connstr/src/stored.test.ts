import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readConnection } from "./index.ts";

// What the second release's converters wrote. Users have stored such strings.
const samples = readFileSync(new URL("samples/second-release.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(samples)("$text reads whole", ({ text, dialect, value }) => {
  expect(readConnection(text, { dialect })).toEqual({ ...value, warnings: [] });
});
