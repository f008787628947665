import { describe, expect, test } from "vitest";
import { ConnectionStringError, formatUri, parse, parseUri, parseUrl, tokenize } from "../index.ts";

const FULL = "https://ann:pw@example.com:8080/a/b?c=d#e";

test("tokenize gives the offset of each part", () => {
  expect(tokenize(FULL)).toEqual({
    schemeEnd: 5,
    authorityStart: 8,
    userEnd: 11,
    hostStart: 15,
    hostEnd: 26,
    pathStart: 31,
    pathEnd: 35,
    queryEnd: 39,
  });
});

test("parse gives both views", () => {
  expect(parse(FULL)).toStrictEqual({
    uri: {
      scheme: "https",
      authority: "ann:pw@example.com:8080",
      path: "/a/b",
      query: "c=d",
      fragment: "e",
    },
    url: {
      protocol: "https:",
      slashes: "//",
      username: "ann",
      password: "pw",
      hostname: "example.com",
      port: "8080",
      pathname: "/a/b",
      search: "?c=d",
      hash: "#e",
    },
  });
});

test.each([
  ["", {}],
  ["//example.com", { slashes: "//", hostname: "example.com" }],
  ["mailto:a@example.com", { protocol: "mailto:", pathname: "a@example.com" }],
  ["file:///a", { protocol: "file:", slashes: "//", pathname: "/a" }],
  ["//[::1]", { slashes: "//", hostname: "[::1]" }],
  ["//[::1]:80", { slashes: "//", hostname: "[::1]", port: "80" }],
  ["//h:8o", { slashes: "//", hostname: "h:8o" }],
  ["//1234", { slashes: "//", hostname: "1234" }],
  ["//a@b:c:d@h", { slashes: "//", username: "a@b", password: "c:d", hostname: "h" }],
  ["//u:@h", { slashes: "//", username: "u", password: "", hostname: "h" }],
  ["//h#a/b?c@d", { slashes: "//", hostname: "h", hash: "#a/b?c@d" }],
  ["//h?a/b@c", { slashes: "//", hostname: "h", search: "?a/b@c" }],
  ["a/b:c", { pathname: "a/b:c" }],
  [" HTTP://%7e ", { pathname: " HTTP://%7e " }],
])("parseUrl(%j)", (text, url) => {
  expect(parseUrl(text)).toStrictEqual(url);
});

describe("options", () => {
  const assume = { assumeSchemeHasSlashes: true };
  const known = { ...assume, knownSchemes: ["git"] };
  test.each([
    ["h:80/a", assume, { authority: "h:80", path: "/a" }],
    ["../a", assume, { path: "../a" }],
    ["?a", assume, { query: "a" }],
    ["git://h", assume, { scheme: "git", authority: "h" }],
    ["GIT:u@h/a", known, { scheme: "GIT", path: "u@h/a" }],
    ["constructor:a", { knownSchemesOptions: {} }, { scheme: "constructor", path: "a" }],
    [
      "git:u@h/a",
      { ...known, knownSchemesOptions: { git: { assumptionsAllowed: true } } },
      { authority: "git:u@h", path: "/a" },
    ],
    [
      "git:u@h/a",
      { ...known, knownSchemesOptions: { git: { parseSlashlessAuthority: true } } },
      { scheme: "git", authority: "u@h", path: "/a" },
    ],
  ])("parseUri(%j, %j)", (text, options, uri) => {
    expect(parseUri(text, options)).toStrictEqual(uri);
  });

  test("assumed slashes never show", () => {
    expect(parseUrl("h:80", assume)).toStrictEqual({ hostname: "h", port: "80" });
  });
});

test("formatUri keeps a path apart from the authority", () => {
  expect(formatUri({ authority: "example.com", path: ".evil/a" })).toBe("//example.com/.evil/a");
  expect(parseUri(formatUri({ scheme: "a", path: "//b" })).authority).toBeUndefined();
});

test.each([parse, parseUri, parseUrl, tokenize, formatUri])("%o refuses a number", (call) => {
  expect(() => call(7)).toThrow(expect.objectContaining({ reason: "INVALID_ARGUMENT" }));
  expect(() => call(7)).toThrow(ConnectionStringError);
});
