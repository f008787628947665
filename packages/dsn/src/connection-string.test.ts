import { expect, test } from "vitest";
import { formatConnectionString, parseConnectionString } from "./index.ts";
import { parse, stringify } from "./simple.ts";

test.each([
  ["", {}],
  ["localhost:1", { host: "localhost:1", hostname: "localhost", port: 1 }],
  [":1", { host: ":1", port: 1 }],
  ["[::1]", { host: "[::1]", hostname: "::1" }],
  ["ann@", { user: "ann" }],
  [":pw@", { password: "pw" }],
  ["sqlite:///app.db", { protocol: "sqlite", segments: ["app.db"] }],
  ["sqlite:////var/app.db", { protocol: "sqlite", segments: ["", "var", "app.db"] }],
  ["sqlite:///:memory:", { protocol: "sqlite", segments: [":memory:"] }],
  ["sqlite:///C:/app.db", { protocol: "sqlite", segments: ["C:", "app.db"] }],
  [
    "sqlite:///file:a.db?mode=ro",
    { protocol: "sqlite", segments: ["file:a.db"], params: { mode: "ro" } },
  ],
  [
    "mongodb+srv://h/?w=1",
    { protocol: "mongodb+srv", host: "h", hostname: "h", params: { w: "1" } },
  ],
  ["jdbc:mysql://h", { protocol: "jdbc:mysql", host: "h", hostname: "h" }],
  ["?a=1&b=", { params: { a: "1", b: "" } }],
  [
    "a,b:2",
    {
      host: "a",
      hostname: "a",
      hosts: [
        { host: "a", hostname: "a" },
        { host: "b:2", hostname: "b", port: 2 },
      ],
    },
  ],
])("reads and writes %j", (text, value) => {
  expect(parseConnectionString(text)).toStrictEqual(value);
  expect(formatConnectionString(value)).toBe(text);
});

test.each(["1x://h/db", "://h"])("the protocol of %s is not taken for a host", (text) => {
  expect(() => parseConnectionString(text)).toThrow("Protocol");
});

test.each(["file:./dev.db", "file:/var/a.db?mode=ro", "sqlite::memory:", "sqlite://:memory:"])(
  "%s is not taken for a host and a port",
  (text) => expect(() => parseConnectionString(text)).toThrow("SQLite"),
);

test("defaults fill in only what is missing", () => {
  const defaults = { protocol: "x", host: "d:9", user: "u", params: { a: "0", b: "0" } };
  expect(parseConnectionString("h?a=1", defaults)).toStrictEqual({
    protocol: "x",
    user: "u",
    host: "h:9",
    hostname: "h",
    port: 9,
    params: { a: "1", b: "0" },
  });
  expect(parseConnectionString(":1", defaults).host).toBe("d:1");
});

test("the simple entry reads and writes", () => {
  const dsn = parse("mysqli://u:p&s/w@h:1/a/b%20c?x=1&x=2+3");
  expect(dsn).toMatchObject({
    protocol: "mysqli",
    username: "u",
    password: "p&s/w",
    host: "h",
    port: 1,
    path: "a/b c",
  });
  expect(dsn.query.getAll("x")).toEqual(["1", "2+3"]);
  expect(stringify(dsn)).toBe("mysqli://u:p%26s%2Fw@h:1/a/b%20c?x=1&x=2%2B3");
});

test.each(["mysqli://h", "h/a", "x:///a", "x://h:no/a", "not a dsn"])(
  "the simple entry passes over %j",
  (text) => {
    expect(parse(text)).toBeUndefined();
  },
);
