import { expect, test } from "vitest";
import { normalizeUri, resolveUri } from "../index.ts";

// RFC 3986, sections 5.4.1 and 5.4.2: a reference, then its target.
const EXAMPLES = `
  g:h g:h | g http://a/b/c/g | ./g http://a/b/c/g | g/ http://a/b/c/g/ | /g http://a/g
  //g http://g | ?y http://a/b/c/d;p?y | g?y http://a/b/c/g?y | #s http://a/b/c/d;p?q#s
  g#s http://a/b/c/g#s | g?y#s http://a/b/c/g?y#s | ;x http://a/b/c/;x | g;x http://a/b/c/g;x
  g;x?y#s http://a/b/c/g;x?y#s | . http://a/b/c/ | ./ http://a/b/c/ | .. http://a/b/
  ../ http://a/b/ | ../g http://a/b/g | ../.. http://a/ | ../../ http://a/ | ../../g http://a/g
  ../../../g http://a/g | ../../../../g http://a/g | /./g http://a/g | /../g http://a/g
  g. http://a/b/c/g. | .g http://a/b/c/.g | g.. http://a/b/c/g.. | ..g http://a/b/c/..g
  ./../g http://a/b/g | ./g/. http://a/b/c/g/ | g/./h http://a/b/c/g/h | g/../h http://a/b/c/h
  g;x=1/./y http://a/b/c/g;x=1/y | g;x=1/../y http://a/b/c/y | g?y/./x http://a/b/c/g?y/./x
  g?y/../x http://a/b/c/g?y/../x | g#s/./x http://a/b/c/g#s/./x | g#s/../x http://a/b/c/g#s/../x
  http:g http:g`
  .trim()
  .split(/\s*[|\n]\s*/)
  .map((pair) => pair.split(" "));

test.each([...EXAMPLES, ["", "http://a/b/c/d;p?q"]])("resolves %j to %s", (reference, target) => {
  expect(resolveUri("http://a/b/c/d;p?q", reference)).toBe(target);
});

test("a base without a path, or with a fragment", () => {
  expect(resolveUri("http://a", "g")).toBe("http://a/g");
  expect(resolveUri("http://a/b#c", "")).toBe("http://a/b");
});

test.each([
  ["eXAMPLE://a/./b/../b/%63/%7bfoo%7d", "example://a/b/c/%7Bfoo%7D"],
  ["http://Ann:P%61ss@%45XAMPLE.com%2f:80", "http://Ann:Pass@example.com%2F:80"],
  ["//[FE80::1%25En0]/", "//[fe80::1%25En0]/"],
  ["/a/%2e%2E/b", "/b"],
  ["../a/./b", "../a/./b"],
  ["%61:b", "%61:b"],
  ["/%%34%31", "/%%34%31"],
  ["a:/.//b", "a:/.//b"],
  ["a://?#", "a://?#"],
])("normalizes %s to %s", (text, normal) => {
  expect(normalizeUri(text)).toBe(normal);
});
