import { expect, test } from "vitest";
import { formatJdbc, parseJdbc } from "./index.ts";

const PG = "postgresql://h:1/d?password=a%20b&sslmode=require";

test.each([
  [`jdbc:aws-wrapper:${PG}`, ["aws-wrapper"], `jdbc:${PG}`],
  [`jdbc:otel:p6spy:${PG}`, ["otel", "p6spy"], `jdbc:${PG}`],
  [`jdbc-secretsmanager:${PG}`, ["secretsmanager"], `jdbc:${PG}`],
  ["jdbc:postgresql:aws://h:1/d", ["aws"], "jdbc:postgresql://h:1/d"],
  ["jdbc:tracing:mysql:aws://h/d", ["tracing", "aws"], "jdbc:mysql://h/d"],
  ["jdbc:log4jdbc:oracle:thin:a/b@db:1:ORCL", ["log4jdbc"], "jdbc:oracle:thin:a/b@db:1:ORCL"],
  ["jdbc:p6spy:h2:mem:t", ["p6spy"], "jdbc:h2:mem:t"],
  ["jdbc:p6spy:db2://h/d", ["p6spy"], "jdbc:db2://h/d"],
  ["jdbc:p6spy:tc:mysql:8:///d", ["p6spy"], "jdbc:tc:mysql:8:///d"],
])("%s reads as the URL inside it, and is written back", (url, wrappers, inner) => {
  expect(parseJdbc(url)).toStrictEqual({ ...parseJdbc(inner), wrappers });
  expect(formatJdbc(parseJdbc(url))).toBe(url);
});

test("Testcontainers' URL names an image and no server", () => {
  expect(parseJdbc("jdbc:tc:mysql:8.0.36:///shop?TC_DAEMON=true")).toStrictEqual({
    dialect: "tc",
    variant: "mysql:8.0.36",
    hosts: [],
    database: "shop",
    separator: "?",
    properties: { TC_DAEMON: "true" },
  });
});

test("a position counts the wrappers in", () => {
  for (const url of [" jdbc:p6spy:postgresql://h:x/d", "jdbc-secretsmanager:mysql:aws://h:x/d"]) {
    const start = url.indexOf("h:x");
    expect(() => parseJdbc(url)).toThrow(
      expect.objectContaining({ position: { start, end: start + 3 } }),
    );
  }
});

test.each([
  [["other"], "INVALID_VALUE"],
  [["p6spy", "secretsmanager"], "INVALID_VALUE"],
  [["aws", "aws"], "UNSUPPORTED_SCHEME"],
  ["p6spy", "INVALID_ARGUMENT"],
])("the wrappers %j cannot be written", (wrappers, reason) => {
  expect(() => formatJdbc({ dialect: "mysql", wrappers })).toThrow(
    expect.objectContaining({ reason }),
  );
});

// The first release read these as drivers without a dialect.
test.each([
  [
    { dialect: "aws-wrapper", variant: "mysql", hosts: [{ host: "h" }], password: "a%20b" },
    "jdbc:aws-wrapper:mysql://h?password=a%20b",
  ],
  [{ dialect: "p6spy", database: "h2:mem:t" }, "jdbc:p6spy:h2:mem:t"],
  [{ dialect: "tc", variant: "mysql:8", database: "///d" }, "jdbc:tc:mysql:8:///d"],
])("the stored value %j is written as before", (value, url) => {
  expect(formatJdbc(value)).toBe(url);
});
