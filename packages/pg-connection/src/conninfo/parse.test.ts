import { expect, test } from "vitest";
import { z } from "zod";
import { conninfoSchema, formatConninfo, parseConninfo } from "../index.ts";

test.each([
  [
    "postgres://app:Tr0ub#dor@a,b:6432/shop",
    { user: "app", password: "Tr0ub#dor", host: "a,b", port: ",6432", dbname: "shop" },
  ],
  ["postgres://app:12?x@h", { user: "app", password: "12?x", host: "h" }],
  ["postgres://app:a/b@c d%@h", { user: "app", password: "a/b@c d%", host: "h" }],
  ["postgres://app:left@right@h", { user: "app", password: "left@right", host: "h" }],
  ["postgres://h:/db?user=a@b", { host: "h", dbname: "db", user: "a@b" }],
  [
    "postgres://u:p@/db?host=/cloudsql/a:b:c",
    { user: "u", password: "p", dbname: "db", host: "/cloudsql/a:b:c" },
  ],
  ["PostgreSQL+asyncpg://[::1]:1", { host: "::1", port: "1" }],
  ["pg://h?options=-c+a=b&&schema=s", { host: "h", options: "-c+a=b", schema: "s" }],
  [
    "socket://u:p@/run/pg?db=shop&encoding=utf8",
    { user: "u", password: "p", host: "/run/pg", dbname: "shop", client_encoding: "utf8" },
  ],
  ["postgis://h/shop", { host: "h", dbname: "shop" }],
  ["CockroachDB+psycopg://h:26257", { host: "h", port: "26257" }],
  ["redshift+redshift_connector://h", { host: "h" }],
  ["postgres://h:543%33/a=b", { host: "h", port: "5433", dbname: "a=b" }],
  ["socket:/run/pg", { host: "/run/pg" }],
  ["/run/pg shop", { host: "/run/pg", dbname: "shop" }],
  ["shop", { dbname: "shop" }],
  ["", {}],
  ["host = h\npassword='a \\'b' user=c\\ ", { host: "h", password: "a 'b", user: "c " }],
  ["\ufeff\"host=h password='a:b@c'\"\r\n", { host: "h", password: "a:b@c" }],
  ["__proto__=a", JSON.parse('{"__proto__":"a"}')],
])("reads %j", (text, record) => {
  expect(parseConninfo(text)).toStrictEqual(record);
});

test.each([
  ["mysql://h/db", "UNSUPPORTED_SCHEME"],
  ["jdbc:postgresql://h/db", "UNSUPPORTED_SCHEME"],
  ["app:pw@h/db", "PARSE_ERROR"],
  ["postgres://app:4821/x@h/db", "AMBIGUOUS_CREDENTIALS"],
  ["postgres://corp/app:pw@h/db", "AMBIGUOUS_CREDENTIALS"],
  ["postgres:///app:pw@h/db", "AMBIGUOUS_CREDENTIALS"],
  ["postgres://h:54x2/db", "INVALID_PORT"],
  ["postgres://h/db?sslmode", "PARSE_ERROR"],
  ["postgres://h/db?pgbouncer=true?sslmode=verify-full", "PARSE_ERROR"],
  ["postgres://h/db?application_name=a&amp;channel_binding=require", "PARSE_ERROR"],
  ["postgres://h/db?application_name=a;ssl=true", "PARSE_ERROR"],
  ["postgres://h/db?schema=public?pgbouncer=true", "PARSE_ERROR"],
  ["undefined?sslmode=verify-full", "PARSE_ERROR"],
  ["postgres://h/50%", "PARSE_ERROR"],
  ["host=${HOST}", "PARSE_ERROR"],
  ["password='open", "PARSE_ERROR"],
  ["DATABASE_URL=postgres://h", "PARSE_ERROR"],
  [undefined, "INVALID_ARGUMENT"],
])("refuses %j", (text, reason) => {
  expect(() => parseConninfo(text)).toThrow(expect.objectContaining({ reason }));
});

test("bytes that are not UTF-8 matter only in a value that is kept", () => {
  expect(parseConninfo("postgres://%ff?host=h", { libpq: true })).toEqual({ host: "h" });
  expect(() => parseConninfo("postgres://%ff", { libpq: true })).toThrow("not UTF-8");
});

test("a port that may be the start of a password is not shown", () => {
  expect(() => parseConninfo("postgres://app:Xk9fQ/2")).toThrow(/^Port is not a number/);
  expect(() => parseConninfo("postgres://app:hunter/2")).toThrow(/^Port is not a number/);
  expect(() => parseConninfo("postgres://db:70000/shop")).toThrow("Invalid port: 70000");
});

test.each([
  "/shop sslmode=require",
  "/shop&application_name=a",
  "/shop;user=app",
  "/shop,password=a",
  "/shop#sslmode=require",
  "/shopsslmode=require",
  "/shop%3Fssl=true",
  "/sslmode=require",
  ":5432 sslmode=require",
  "&sslmode=require",
])("the settings of postgres://h%s have lost their ?", (rest) => {
  expect(() => parseConninfo(`postgres://h${rest}`)).toThrow("without a ?");
});

test("an unknown key is named, unless it may be the tail of a password", () => {
  expect(() => parseConninfo("schema=a", { libpq: true })).toThrow('Unknown parameter "schema"');
  expect(() => parseConninfo("password=a tail=b", { libpq: true })).toThrow(/^Unknown parameter$/);
});

test("writes both syntaxes", () => {
  const record = { user: "app", password: "a b$", host: "::1,/run", port: "1,2", dbname: "shop" };
  expect(formatConninfo(record)).toBe("postgresql://app:a%20b%24@[::1]:1,%2Frun:2/shop");
  expect(formatConninfo({ password: "it's", port: "" }, { syntax: "keywords" })).toBe(
    "password='it\\'s' port=''",
  );
});

test("conninfoSchema has the shape of zod's own Standard Schemas", () => {
  const { version, validate } = conninfoSchema["~standard"];
  expect(version).toBe(z.string()["~standard"].version);
  expect(validate("host=h")).toEqual({ value: { host: "h" } });
  expect(validate("app@h").issues[0].message).toContain("postgresql://");
});
