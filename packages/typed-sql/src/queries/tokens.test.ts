import { scan } from "libpg-query";
import { expect, test, vi } from "vitest";
import { readTokens } from "./tokens.ts";

vi.mock("libpg-query", async (original) => {
  const real = await original();
  return { ...real, scan: vi.fn(real.scan) };
});

const BEFORE = "select 'a;\nb', $f$ c;\n'd $f$, /* e;\n */ @id;\n".repeat(20);
const AFTER = " select 1;\n".repeat(2000);

test.each([
  "'a",
  "E'a\\'",
  '"a',
  "$$ a",
  "$tag$ a $$",
  "/* a",
  "/* a /* b",
  "1x",
  '""',
  "E'a \\u12'",
])("the tokens before %s are found in few scans, however much follows", async (fault) => {
  const expected = await readTokens(BEFORE);
  scan.mockClear();
  const tokens = await readTokens(BEFORE + fault + AFTER);
  const { kind, text } = tokens.pop();
  expect(tokens).toEqual(expected);
  expect([kind, text.trimStart()]).toEqual(["unreadable", fault + AFTER]);
  expect(scan.mock.calls.length).toBeLessThan(100);
});

test.each(["", "\n"])("%j has no tokens", async (text) => {
  expect(await readTokens(text)).toEqual([]);
});
