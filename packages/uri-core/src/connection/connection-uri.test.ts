import { expect, test } from "vitest";
import { percentDecode, percentEncode } from "../index.ts";
import * as core from "../internal.ts";

function read(input) {
  return core.readPasted(input, "URI", (text) => {
    core.rejectStrayStart(text);
    const tokens = core.scanConnectionUri(text, 4);
    const hosts = core.splitHosts(text, tokens.hostStart, tokens.pathStart);
    const addresses = hosts.map((span) => Object.values(core.readAddress(text, span)).join(" "));
    return [core.readPassword(text, tokens), addresses.join(), text.slice(tokens.pathStart)];
  });
}

function failure(input) {
  try {
    return read(input);
  } catch (error) {
    return error;
  }
}

test.each([
  ["x://u:p@ss@h/db", "p@ss", "h", "/db"],
  ["x://h:1/db?user=a@b", undefined, "h 1", "/db?user=a@b"],
  ["x://h/my@db", undefined, "h", "/my@db"],
  ["x://h/my@db:1?at=a:b@c", undefined, "h", "/my@db:1?at=a:b@c"],
  ["x:///C:/modules/@x/a.db", undefined, "", "/C:/modules/@x/a.db"],
  ["x:////srv/a:b/c@d.db", undefined, "", "//srv/a:b/c@d.db"],
  ["x://[::1]/my@db", undefined, "::1", "/my@db"],
  ["x://u:ab/cd@h/db", "ab/cd", "h", "/db"],
  ["x://u:ab#cd@h/db#1", "ab#cd", "h", "/db#1"],
  ["x://a#b:p@h/db", "p", "h", "/db"],
  ["x://a#b:p#w@h/db", "p#w", "h", "/db"],
  ["x://u:#?/@h", "#?/", "h", ""],
  ["x://u:p@/w@h/0", "p@/w", "h", "/0"],
  ["x://u:a/b@c@h:1,g?k=v@w", "a/b@c", "h 1,g", "?k=v@w"],
  ["x://u:a/b@/db?host=/run", "a/b", "", "/db?host=/run"],
  ["x://u:50%+%2525@[fe80::1%25en0]:1,[fe80::1%12]", "50%+%25", "fe80::1%en0 1,fe80::1%12", ""],
  ['\ufeff "x://u:p@h/db"\r\n', "p", "h", "/db"],
])("reads %j", (text, ...parts) => {
  expect(read(text)).toEqual(parts);
});

test.each([
  ["x://u:4821/x@h/db", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["x://u:p@h/x@other/db", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["x://u:p@h#x@other/db", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["x://u:a/b@h/x@other/db", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["x://h:65536", "INVALID_PORT", "Invalid port: 65536"],
  ["x://h:bad/db", "INVALID_PORT", "Port is not a number"],
  ["x://corp/u:p@h/db", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["x://a?b:p@h/db", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["x://a#b/c:p@h/db", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["x://a@corp/b:p@h/db", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["x:///u:p@h/db", "AMBIGUOUS_CREDENTIALS", "which @"],
  ["x://db.[PROJECT-REF].example.com", "PARSE_ERROR", "Host is a placeholder"],
  ["x://u:p@https://h/db", "PARSE_ERROR", "second scheme"],
  ["x://[HOST]/db", "PARSE_ERROR", "Host is a placeholder"],
  ["x://h:<port>/db", "INVALID_PORT", "Port is a placeholder"],
  ["x://$(HOST)/db", "PARSE_ERROR", "Host is an unexpanded variable"],
  ["x://app:a-longer-secret/x", "INVALID_PORT", "Port is not a number"],
  ["x://app:secr", "INVALID_PORT", "Port is not a number"],
  ["x://u:p@h:99999", "INVALID_PORT", "Port is not a number"],
  ["x://[::1/db", "PARSE_ERROR", "Host is not"],
  ["x://a b/db", "PARSE_ERROR", "Host is not"],
  ["x://u:p@${HOST}/db", "PARSE_ERROR", "Host is an unexpanded variable"],
  ["x://u:p@h:$PORT/db", "PARSE_ERROR", "Port is an unexpanded variable"],
  ["DATABASE_URL=x://h", "PARSE_ERROR", "variable name"],
  ["psql 'x://h'", "PARSE_ERROR", "psql command"],
  ["\u201cx://h\u201d", "PARSE_ERROR", "curly quote"],
  ["x://u:%ff@h", "PARSE_ERROR", "Password has a malformed"],
  ["x://u:%00@h", "PARSE_ERROR", "NUL"],
  ["x\0:\0/\0/\0", "INVALID_VALUE", "UTF-16"],
  ["x://u:\ud800@h", "INVALID_VALUE", "surrogate"],
  [`x://${"h".repeat(65_533)}`, "TOO_LONG", "65536"],
])("refuses case %#", (text, reason, words) => {
  expect(failure(text)).toMatchObject({ reason, message: expect.stringContaining(words) });
});

test("a position points into the text as it was passed", () => {
  const text = ' "x://u:p@h:54x2/db"';
  const { start, end } = failure(text).position;
  expect(text.slice(start, end)).toBe("54x2");
});

test("a position ends with its part, though a stray % was forgiven", () => {
  expect(failure("x://u:%E9%@h").position).toEqual({ start: 6, end: 10 });
});

test("the percent codec", () => {
  expect(percentEncode("a b+$'é")).toBe("a%20b%2B%24%27%C3%A9");
  expect(percentDecode("%F0%9F%90%98%2541%+%4")).toBe("🐘%41%+%4");
});

test.each([
  ["sslMode", "sslmode"],
  ["ssl_mode", "sslmode"],
  ["sslmod", "sslmode"],
  ["sslmdoe", "sslmode"],
  ["PORT", "port"],
  ["sort", undefined],
])("the near miss of %s is %s", (key, meant) => {
  expect(core.findNearMiss(key, ["port", "sslmode"])).toBe(meant);
});

test("text files read alike however they were saved", () => {
  const wide = (text) => Buffer.from(text, "utf16le");
  const saved = [Buffer.from("\ufeffaé"), wide("\ufeffaé"), wide("aé"), wide("\ufeffaé").swap16()];
  for (const bytes of saved) expect(core.decodeText(bytes, "File")).toBe("aé");
  expect(() => core.decodeText(Buffer.from("aé", "latin1"), "File")).toThrow("File is not UTF-8");
});
