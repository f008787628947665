import { generateKeyPairSync } from "node:crypto";
import { describe, expect, test } from "vitest";
import { explain } from "../index.ts";
import { describeError } from "../shared.ts";

const KEY = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({
  type: "pkcs8",
  format: "pem",
});
const BODY = KEY.replace(/-----.*-----/g, "").trim();

const FORMS = Object.entries({
  "as saved": KEY,
  "with \\n": KEY.replaceAll("\n", "\\n"),
  "with spaces": KEY.replaceAll("\n", " "),
  "without its first line": KEY.slice(KEY.indexOf("\n") + 1),
  "in base64": btoa(KEY),
  "without its markers": BODY,
});

/** Each run of letters and digits that is long enough to be no word of a message. */
const PIECES = `${BODY} ${btoa(KEY)}`.match(/[a-z\d]{10}/gi);

function shown(text, options) {
  try {
    return JSON.stringify(explain(text, options));
  } catch (error) {
    return JSON.stringify(describeError(error, text));
  }
}

describe.each(FORMS)("a private key %s", (_, key) => {
  test.each([
    ["PGSSLKEY", "host=h sslcert=c.crt", { PGSSLKEY: key }],
    ["PGSSLCERT", "host=h", { PGSSLCERT: key }],
    ["a URI", `postgres://h/d?sslcert=c.crt&sslkey=${encodeURIComponent(key)}&sslmode=require`],
    ["a URI, raw", `postgres://h/d?sslcert=c.crt&sslkey=${key}`],
    ["a bad URI", `postgres://h:0/d?sslkey=${encodeURIComponent(key)}`],
    ["keywords", `host=h sslcert=c.crt sslkey='${key}' user=app`],
    ["keywords, unquoted", `host=h sslkey=${key}`],
    ["MySQL's URL", `mysql://h/d?ssl-key=${encodeURIComponent(key)}`],
    ["mysql2's JSON", `mysql://h/d?ssl=${encodeURIComponent(JSON.stringify({ key }))}`],
    ["JDBC", `jdbc:postgresql://h/d?sslkey=${encodeURIComponent(key)}`],
    ["ADO.NET", `Host=h;Username=app;SSL Key="${key}"`],
    ["the string's place", key],
  ])("in %s is shown in no mode", (_, text, env = {}) => {
    const modes = [{}, { showSecrets: true }, { libpq: true }, { libpq: true, showSecrets: true }];
    const output = modes.map((mode) => shown(text, { ...mode, env })).join();
    expect(PIECES.filter((piece) => output.includes(piece))).toEqual([]);
  });
});

test("the rest of the string is still shown", () => {
  const { text, fields } = explain(
    `postgres://h/d?sslcert=c.crt&sslkey=${encodeURIComponent(KEY)}&user=app`,
    { showSecrets: true },
  );
  expect(text).toBe("postgres://h/d?sslcert=c.crt&sslkey=***&user=app");
  expect(fields).toContainEqual({
    name: "sslkey",
    value: "PEM text",
    secret: false,
    source: "string",
  });
});
