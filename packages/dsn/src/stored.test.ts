import { expect, test } from "vitest";
import { parseConnectionString, parseDsnOrThrow } from "./index.ts";
import samples from "./samples/first-release.json" with { type: "json" };

test.each(samples.dsns)("$text, written by the first release, reads whole", ({ text, value }) => {
  expect(parseDsnOrThrow(text)).toStrictEqual(value);
});

test.each(samples.parts)("$text, written from parts, reads whole", ({ text, value }) => {
  expect(parseConnectionString(text)).toStrictEqual(value);
});
