import { expect, test } from "vitest";
import { findBuriedPair } from "../internal.ts";

test.each([
  ["?a=1&sslmode=require", undefined, undefined],
  ["?a=why?&b=1;2", undefined, undefined],
  ["?a=1?b=2", undefined, 4],
  ["?a=1&amp;b=2", undefined, 8],
  ["?a=1;b=2?c=3", { marks: "?" }, 8],
  ["?a=1?b=2?SSL-mode=3", { keys: /^ssl/i }, 8],
  ["?a=1?b=2", { keys: /^ssl/i }, undefined],
] as const)("the buried pair of %s within %o is at %s", (query, reach, start) => {
  expect(findBuriedPair(query, 1, reach)?.start).toBe(start);
});
