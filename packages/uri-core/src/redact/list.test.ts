import fc from "fast-check";
import { spawnSync } from "node:child_process";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { createLogRedactor, redact } from "./redact.ts";

const indented = (value) => JSON.stringify(value, null, 2);

const LAYOUTS = {
  JSON: (value) => JSON.stringify(value),
  "indented JSON": indented,
  "indented JSON in a string": (value) => JSON.stringify({ msg: indented(value) }),
  "indented JSON from Compose, with CRLF": (value) =>
    indented(value).replace(/^/gm, "web-1  | ").replaceAll("\n", "\r\n"),
  inspect: (value) => inspect(value, { breakLength: Infinity, compact: true, depth: 9 }),
  "indented inspect": (value) => inspect(value, { compact: false, depth: 9 }),
  "coloured inspect": (value) => inspect(value, { compact: false, depth: 9, colors: true }),
};

const WITH_SECRET = [
  (secret) => ["--password", secret, "--host", "db"],
  (secret) => ({ Cmd: ["redis-cli", "-n", 2, "-a", secret, "ping"] }),
  (secret) => ["/usr/bin/mysql", "-e", "select 1; ".repeat(200), `-p${secret}`, "shop"],
  (secret) => [["DB_PASSWORD", secret]],
  (secret) => [
    ["user", "app"],
    ["password", secret],
    ["port", 5432],
  ],
  (secret) => ["Host", "db", "Authorization", `Bearer ${secret}`, "Accept", "*/*"],
  (secret) => ({ passwords: [secret, null, secret], users: ["app"] }),
  (secret) => ({ command: { name: "auth", args: [secret] }, code: "WRONGPASS" }),
  (secret) => ({ command: { name: "auth", args: [secret, secret] } }),
  (secret) => ({ path: "mysqldump", spawnargs: ["-u", "app", `-p${secret}`, "shop"] }),
  (secret) => ({ spawnargs: ["--password", secret] }),
];

const HARMLESS = [
  { required: ["password", "email"], fields: ["user", "password", "address1"] },
  ["password", "address1", "city"],
  ["mongosh", "--password", "--host", "db"],
  { services: ["auth", "billing1"] },
  { name: "auth", args: ["--port", "8080"] },
  { engine: "mysql", "-p": "x", ports: ["-p3306"] },
  { token: [101, 2023] },
];

const secrets = fc.string({ maxLength: 12 }).map((middle) => `QQ${middle}ZZ`);

describe.each(Object.entries(LAYOUTS))("in %s", (_, write) => {
  test.each(WITH_SECRET)("only the secret goes from %s", (build) => {
    // `inspect` chooses the quotes by what a string holds.
    const unquote = (text) => text.replace(/["`]/g, "'");
    const check = (secret) => {
      expect(unquote(redact(write(build(secret))))).toBe(unquote(write(build("***"))));
    };
    fc.assert(fc.property(secrets, check), { numRuns: 30, examples: [["a'b"], [`a'b"c`]] });
  });

  test("a list with no secret stays", () => {
    for (const text of HARMLESS.map(write)) expect(redact(text)).toBe(text);
  });

  test("a log gives the same line by line", () => {
    const text = WITH_SECRET.map((build) => write(build("hunter"))).join("\n");
    const lines = text.split(/(?<=\n)/);
    expect(lines.map(createLogRedactor()).join("")).toBe(redact(text));
  });

  test.each([
    (secret) => ({ passwords: [secret, secret] }),
    (secret) => ["--password", secret],
    (secret) => ["redis-cli", "-a", secret],
    (secret) => [["DB_PASSWORD", secret]],
  ])("a number goes from %s", (build) => {
    const output = redact(write(build(48211234)));
    expect(output).not.toContain("4821");
    if (_.includes("JSON")) expect(output).toBe(write(build("***")));
  });
});

describe.each(Object.entries(LAYOUTS).slice(0, 4))("in %s", (_, write) => {
  test.each([
    (secret) => ({ key: "db.password", value: { stringValue: secret } }),
    (secret) => ({ name: "DB_PASSWORD", valueType: "text", value: secret }),
    (secret) => ({ password: { value: secret } }),
  ])("a value is found apart from its key: %s", (build) => {
    expect(redact(write(build("hunter")))).toBe(write(build("***")));
  });
});

test("the error of a program that cannot start loses its password", () => {
  const { error } = spawnSync("/missing/bin/mysqldump", ["-u", "app", "-phunter", "shop"]);
  for (const text of [inspect(error), JSON.stringify(error), indented(error)]) {
    expect(text).toContain("-phunter");
    expect(redact(text)).toBe(text.replace("hunter", "***"));
  }
});
