import fc from "fast-check";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as original from "pg-connection-string";
import { afterAll, expect, test, vi } from "vitest";
import { parse, parseIntoClientConfig } from "../index.ts";

const dir = mkdtempSync(join(tmpdir(), "drop-in-"));
const pem = join(dir, "file.pem");
writeFileSync(pem, "content\r\n");
afterAll(() => rmSync(dir, { recursive: true }));
vi.spyOn(process, "emitWarning").mockImplementation(() => {});

function outcome(read) {
  try {
    const config = read();
    const json = JSON.stringify(config, (_, value) =>
      typeof value === "function" ? "function" : value,
    );
    return [JSON.parse(json), Object.getPrototypeOf(config)];
  } catch {
    return "throws";
  }
}

const word = fc
  .string({ unit: fc.constantFrom(..."aZ1 +/@:?#%&=é$"), maxLength: 5 })
  .map(encodeURIComponent);
const optional = (arbitrary) => fc.option(arbitrary, { nil: "", freq: 3 });
const pair = fc.oneof(
  fc
    .constantFrom("disable", "prefer", "require", "verify-ca", "verify-full", "no-verify", "bogus")
    .map((mode) => `sslmode=${mode}`),
  fc.constantFrom("sslrootcert", "sslcert", "sslkey").map((key) => `${key}=${pem}`),
  fc.constantFrom(
    "ssl=true",
    "ssl=1",
    "ssl=0",
    "ssl=no-verify",
    "uselibpqcompat=true",
    "sslnegotiation=direct",
    "port=1",
    "host=/run",
    "bare",
    "user=a@b",
    "options=-c+a=b",
    "__proto__=a",
  ),
  fc
    .tuple(fc.constantFrom("user", "password", "application_name", "x"), word)
    .map((parts) => parts.join("=")),
);
const url = fc
  .tuple(
    fc.constantFrom("postgres://", "postgresql://", "pg://", "cockroach://"),
    optional(
      fc.tuple(word, optional(word.map((text) => `:${text}`))).map((parts) => `${parts.join("")}@`),
    ),
    fc.constantFrom("localhost", "DB.example.com", "192.0.2.1", "[::1]", "%2Frun%2Fpg", "a,b"),
    optional(fc.constantFrom(":5432", ":", ":06432")),
    optional(word.map((text) => `/${text}`)),
    optional(fc.array(pair, { maxLength: 3 }).map((pairs) => `?${pairs.join("&")}`)),
  )
  .map((parts) => parts.join(""))
  // Given both, pg-connection-string takes the socket folder for the database.
  .filter((text) => !/%2Frun.*host=/.test(text));

test("reads generated URLs as pg-connection-string does", () => {
  fc.assert(
    fc.property(url, fc.boolean(), (text, useLibpqCompat) => {
      expect(outcome(() => parse(text, { useLibpqCompat }))).toEqual(
        outcome(() => original.parse(text, { useLibpqCompat })),
      );
      expect(outcome(() => parseIntoClientConfig(text))).toEqual(
        outcome(() => original.parseIntoClientConfig(text)),
      );
    }),
  );
});

test.each([
  "/run/pg shop",
  "/run/pg",
  "socket:/run/pg/?db=shop&encoding=utf8",
  "socket://u:p@/run/my%20pg",
  "postgres://u:p@/shop?host=/run",
  "postgres:///shop",
  "postgres:/shop",
  "postgres://h/my db?application_name=a b",
  "postgres://h/db?a=b#fragment",
  "postgres://h#fragment",
  "postgres://h/my@db",
])("reads %s as pg-connection-string does", (text) => {
  expect(outcome(() => parse(text))).toEqual(outcome(() => original.parse(text)));
});

test.each([
  ["postgres://app:123#dor@h/db", { password: "123#dor", host: "h" }],
  ["postgres://app:a/b?c@h/db", { password: "a/b?c", host: "h" }],
  ["postgres://app:a b%2F@h/db", { password: "a b/" }],
  ["postgres://h/db?password=a#b", { password: "a#b" }],
  [
    "host=h dbname=shop sslmode=no-verify",
    { host: "h", database: "shop", ssl: { rejectUnauthorized: false } },
  ],
  ["shop?ssl=true", { host: "", database: "shop", ssl: true }],
  ["postgres://h/db?ssl=false", { ssl: false }],
  ["postgres://h/db?encoding=utf8", { client_encoding: "utf8" }],
  ["postgres://h/db?sslmode=verify-full&sslrootcert=system", { ssl: {} }],
])("mends %s", (text, fields) => {
  expect(parse(text)).toMatchObject(fields);
  expect(outcome(() => parse(text))).not.toEqual(outcome(() => original.parse(text)));
});

test("names a missing file, and warns of a misspelt key", () => {
  expect(() => parse(`postgres://h?sslrootcert=${dir}/none`)).toThrow(
    `"${dir}/none" does not exist`,
  );
  const onWarning = vi.fn();
  parse("postgres://h/db?sslMode=require", { onWarning });
  expect(onWarning.mock.calls).toEqual([[expect.objectContaining({ hint: "Write sslmode" })]]);
});

test("warns of a key that names a place, which pg passes over", () => {
  const onWarning = vi.fn();
  parse("postgres://h/db?search_path=dev", { onWarning });
  expect(onWarning.mock.calls[0][0].message).toContain("search_path");
});

test("takes PEM text as the file's contents", () => {
  const key = "-----BEGIN PRIVATE KEY-----\nAAAA\n-----END PRIVATE KEY-----\n";
  expect(parse(`postgres://h?sslkey=${encodeURIComponent(key)}`).ssl).toEqual({ key });
});

test.each([
  ["postgres://host:invalid/db", { message: "Invalid port: invalid" }],
  ["postgres://app:hunter/2", { message: "Port is not a number from 1 to 65535" }],
  ["postgres://h/db&password=pw", { message: expect.stringContaining("without a ?") }],
  ["postgres://h/db?sslcert=system", { hint: "Write sslrootcert=system" }],
])("refuses %s", (text, error) => {
  expect(() => parse(text)).toThrow(expect.objectContaining(error));
});
