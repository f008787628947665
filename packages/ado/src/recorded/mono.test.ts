import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatAdo, parseAdo, parseAdoPairs } from "../index.ts";

// What the connection string builders of Mono 6.8 made of generated strings; null where they threw.
const ANSWERS = readFileSync(new URL("mono.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const ofKind = (wanted) => ANSWERS.filter(({ kind }) => kind === wanted);

const READERS = {
  pairs: parseAdoPairs,
  sqlclient(text) {
    const { hosts, database, user, password, sslMode } = parseAdo(text, { dialect: "sqlserver" });
    return { host: hosts[0].host, database, user, password, sslMode };
  },
  odbc(text) {
    const { user, password } = parseAdo(text);
    return { user, password };
  },
};

test.each(Object.keys(READERS).flatMap(ofKind))("$kind reads $text", ({ kind, text, read }) => {
  if (read) expect(READERS[kind](text)).toEqual(read);
  else
    expect(() => READERS[kind](text)).toThrow(
      expect.objectContaining({ name: "ConnectionStringError" }),
    );
});

test.each(ofKind("written"))("SqlClient found the password in $text", ({ text, password }) => {
  const value = { hosts: [{ host: "h" }], user: "u", password, sslMode: "verify-full" };
  expect(formatAdo({ dialect: "sqlserver", ...value })).toBe(text);
});
