import * as httpx from "@httpx/dsn-parser";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  assertParsableDsn,
  dsnSchema,
  formatDsn,
  isParsableDsn,
  parseDsn,
  parseDsnOrThrow,
} from "./index.ts";

test.each([
  [
    "redis://:p@/ss@cache:6379/0",
    { driver: "redis", pass: "p@/ss", host: "cache", port: 6379, db: "0" },
  ],
  ["redis://:?a=b@cache/0", { driver: "redis", pass: "?a=b", host: "cache", db: "0" }],
  [
    "redis://app:?a=b@cache/0",
    { driver: "redis", user: "app", pass: "?a=b", host: "cache", db: "0" },
  ],
  [
    "mysql://a%40corp:p%2Fw@[fe80::1%25en0]/my%20db",
    { driver: "mysql", user: "a@corp", pass: "p/w", host: "fe80::1%en0", db: "my db" },
  ],
  [
    "mongodb://a:1,b/db",
    {
      driver: "mongodb",
      host: "a",
      port: 1,
      hosts: [{ host: "a", port: 1 }, { host: "b" }],
      db: "db",
    },
  ],
  [
    "mongodb+srv://c.example.com/?w=majority",
    { driver: "mongodb+srv", host: "c.example.com", params: { w: "majority" } },
  ],
  ["amqp://mq/%2F", { driver: "amqp", host: "mq", db: "/" }],
  ["oracle+cx_oracle://db", { driver: "oracle+cx_oracle", host: "db" }],
  ["mysql://%2Frun%2Fm.sock/db", { driver: "mysql", host: "/run/m.sock", db: "db" }],
  [
    "mysql://localhost?socket=/m.sock",
    { driver: "mysql", host: "/m.sock", params: { socket: "/m.sock" } },
  ],
  [
    "mysql://u@/?unix_socket=/m.sock",
    { driver: "mysql", user: "u", host: "/m.sock", params: { unix_socket: "/m.sock" } },
  ],
  [
    "redis://h?password=a#b+c=%&user=a@b",
    { driver: "redis", host: "h", params: { password: "a#b+c=%", user: "a@b" } },
  ],
  ['\ufeff"redis://h"\r\n', { driver: "redis", host: "h" }],
])("reads %j", (text, value) => {
  expect(parseDsn(text)).toStrictEqual({ success: true, value });
});

test.each([
  "redis://user:p@/ssword@localhost:6379/0?ssl=true&index=-1&bare",
  "postgresql://postgres:@localhost:5432/prisma-db",
  "mySql://localhost/db?ratio=1.5",
  "redis://localhost:65636",
  "redis:///0",
  "redis:/",
  " ",
  7,
])("agrees with @httpx/dsn-parser on %j", (text) => {
  expect(parseDsn(text)).toMatchObject(httpx.parseDsn(text));
});

describe("parameters", () => {
  const query = "x://h?a=1&b=007&c=9007199254740993&d=-0&e=false&f&password=123&token&g=%31";
  test("are cast only where nothing is lost, and never a secret", () => {
    expect(parseDsnOrThrow(query).params).toEqual({
      a: 1,
      b: "007",
      c: "9007199254740993",
      d: "-0",
      e: false,
      f: true,
      password: "123",
      token: "",
      g: "1",
    });
  });

  test("stay strings on request", () => {
    expect(parseDsnOrThrow(query, { castParams: false }).params).toMatchObject({
      a: "1",
      e: "false",
      f: "",
    });
  });

  test("may be called __proto__", () => {
    expect(Object.entries(parseDsnOrThrow("x://h?__proto__=a").params)).toEqual([
      ["__proto__", "a"],
    ]);
  });

  test("warn when one is repeated", () => {
    const onWarning = vi.fn();
    expect(parseDsnOrThrow("x://h?a=1&a=2", { onWarning }).params).toEqual({ a: 2 });
    expect(onWarning).toHaveBeenCalledOnce();
  });
});

test("overrides replace, add and remove fields", () => {
  const read = (overrides) =>
    parseDsnOrThrow("X://u:p@a:1,b/db", { lowercaseDriver: true, overrides });
  expect(read({ host: "c", pass: undefined, db: "e" })).toStrictEqual({
    driver: "x",
    user: "u",
    host: "c",
    port: 1,
    db: "e",
  });
  expect(read({ port: 2 }).hosts).toEqual([{ host: "a", port: 2 }, { host: "b" }]);
  expect(() => read({ port: 0 })).toThrow("Invalid port: 0");
});

test("failures say what to do", () => {
  expect(parseDsn("sqlite:///app.db").hint).toContain("parseConnectionString");
  expect(parseDsn("x://u:1/x@h/db").reason).toBe("AMBIGUOUS_CREDENTIALS");
  expect(parseDsn("x://h:54x2/db?user=a@b").reason).toBe("INVALID_PORT");
  expect(() => parseDsnOrThrow("x://h:0", { errorMsgPrefix: "Cache" })).toThrow(
    "Cache: Invalid port: 0 (INVALID_PORT)",
  );
  expect(() => assertParsableDsn("x:/")).toThrow("Cannot parse DSN (PARSE_ERROR)");
  expect(() => assertParsableDsn("x:/", "Bad")).toThrow(/^Bad$/);
});

test.each([
  "sqlserver://db:1433;database=shop;user=sa;password=P@ssw0rd",
  "sqlserver://db;user=sa; trustStorePassword=P@ssw0rd",
  "nats://a:4222,nats://b:4222",
  "amqp+ssl://u:pw@a, amqp+ssl://u:pw@b",
  "sentinel://:pw@a:26379;sentinel://:pw@b:26379",
  "jdbc:postgresql://db/shop",
])("%s is not one DSN", (text) => {
  expect(parseDsn(text)).toMatchObject({
    reason: "PARSE_ERROR",
    hint: expect.stringContaining("one driver"),
  });
});

test.each([
  ["app:pw@tcp(db:3306)/shop", "@x/dsn/go"],
  ["mysql://app:pw@tcp(db:3306)/shop", "@x/dsn/go"],
  ["Server=db;Password=pw", "@x/ado"],
  ["mysql://db/shop&ssl=true", "Put a ?"],
  ["mysql://db/shop password=pw", "Put a ?"],
  ["redis://a?b:pw@cache/0", "%3F"],
  ["mssql://sa:pw@db,1433/shop", "colon"],
])("%s is told what to do", (text, words) => {
  expect(parseDsn(text).hint).toContain(words);
});

test.each(["unix_sock", "socketPath"])("%s names the socket", (key) => {
  expect(parseDsnOrThrow(`x://u@/db?${key}=/run/a.sock`).host).toBe("/run/a.sock");
});

test.each([
  ["https://example.com/a;v=1", { db: "a;v=1" }],
  ["hive2://h:10000/shop;transportMode=http", { db: "shop;transportMode=http" }],
  ["db2+ibm_db://h/shop;SECURITY=SSL", { db: "shop;SECURITY=SSL" }],
  ["redis://a#b:pw@h/0", { user: "a#b", pass: "pw", host: "h" }],
  ["redis://u:a@b,12@h/0", { pass: "a@b,12", host: "h" }],
])("%s is not mistaken for a slip", (text, fields) => {
  expect(parseDsnOrThrow(text)).toMatchObject(fields);
});

test("a parameter may hold a list of URLs", () => {
  expect(parseDsnOrThrow("x://h?to=x://a,x://b").params).toEqual({ to: "x://a,x://b" });
});

test.each(["redis+sentinel://h/master/0", "amqp://h/a%2Fb", "amqps://h/%2F", "mongodb://h:1/?w=1"])(
  "formatDsn writes the slashes of %s as its driver reads them",
  (text) => expect(formatDsn(parseDsnOrThrow(text))).toBe(text),
);

test("formatDsn refuses what would read back differently", () => {
  expect(() => formatDsn({ driver: "a://b", host: "h" })).toThrow("Driver");
  expect(() => formatDsn({ driver: "a", host: "" })).toThrow("Host is missing");
  expect(() => formatDsn({ driver: "a", host: "h", port: 1.5 })).toThrow("Port");
});

test("works with zod", () => {
  expect(z.string().refine(isParsableDsn).safeParse("x:/").success).toBe(false);
  const schema = z.string().transform((text, context) => {
    const result = dsnSchema["~standard"].validate(text);
    for (const { message } of result.issues ?? []) context.addIssue(message);
    return result.value;
  });
  expect(schema.parse("x://h")).toEqual({ driver: "x", host: "h" });
  expect(schema.safeParse("x://h:0").error.issues[0].message).toBe("Invalid port: 0");
});
