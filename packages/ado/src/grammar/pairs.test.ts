import { expect, test } from "vitest";
import { formatAdoPairs, parseAdoPairs } from "../index.ts";

test.each([
  [
    'Data Source = db.example.com ;;PassWord="a;b""c"; x={y}',
    { "data source": "db.example.com", password: 'a;b"c', x: "{y}" },
  ],
  ["a={x;y=1}", { a: "{x", y: "1}" }],
  ["a==b=c; d= =e", { "a=b": "c", d: "=e" }],
  ["a;b=c", { "a;b": "c" }],
  ["a=1;A=2;b=1;b=;c=''", { a: "2", c: "" }],
  ['a=x"y;b=%41\\n', { a: 'x"y', b: "%41\\n" }],
  ["a=\u00a0x\u0085;b=\ufeffy", { a: "x", b: "\ufeffy" }],
  ["AccountName=shop;AccountKey=YWJj/+==", { accountname: "shop", accountkey: "YWJj/+==" }],
  ['\ufeff"a=1;\r\nb=2"\r\n', { a: "1", b: "2" }],
  ["", {}],
])("reads %j", (text, record) => {
  expect(parseAdoPairs(text)).toEqual(record);
});

test.each([
  ["a=1;b", "not key=value", "b"],
  ["a==b", "not key=value", "a==b"],
  [" a=1;=2", "key is empty", "=2"],
  ['a="x', 'no closing "', 'a="x'],
  ["a='x'y;b=1", "goes on after", "a='x'y"],
  ['a=x";b=1', "ends in a quote", 'a=x"'],
  ["a=x\u0001", "control character", "a=x\u0001"],
  ["a\tb=1", "control character", "a\tb=1"],
])("refuses %j", (text, words, part) => {
  const start = text.indexOf(part);
  expect(() => parseAdoPairs(text)).toThrow(
    expect.objectContaining({
      reason: "PARSE_ERROR",
      message: expect.stringContaining(words),
      position: { start, end: start + part.length },
    }),
  );
});

test("__proto__ is a key like any other", () => {
  const record = parseAdoPairs("__proto__=a;constructor=b");
  expect(Object.keys(record)).toEqual(["__proto__", "constructor"]);
  expect(formatAdoPairs(record)).toBe("__proto__=a;constructor=b");
});

test("quotes only what needs it", () => {
  const record = { "a=b": "x", c: "", d: 'say "x"', e: `'"`, f: "{x}", g: undefined };
  expect(formatAdoPairs(record)).toBe(`a==b=x;c="";d='say "x"';e="'""";f="{x}"`);
});

test.each([
  [{ "": "x" }, "INVALID_VALUE"],
  [{ ";a": "x" }, "INVALID_VALUE"],
  [{ "a ": "x" }, "INVALID_VALUE"],
  [{ a: "x\0" }, "INVALID_VALUE"],
  [{ a: "x", A: "y" }, "CONFLICTING_PARAMETERS"],
  [{ a: 1 }, "INVALID_ARGUMENT"],
  [null, "INVALID_ARGUMENT"],
])("will not write %j", (record, reason) => {
  expect(() => formatAdoPairs(record)).toThrow(expect.objectContaining({ reason }));
});

test("will not write what is too long to read", () => {
  expect(() => formatAdoPairs({ a: "x".repeat(65_535) })).toThrow("over 65536");
});
