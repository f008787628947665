import { redact } from "@x/uri-core";
import fc from "fast-check";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { readConnection, writeConnection } from "./index.ts";

test.each([
  ["redis-sentinel://Zq7v@a,b:26380/2#main", "redis+sentinel://:Zq7v@a,b:26380/main/2"],
  ["sentinel://:Zq7v@a/1;sentinel://:Zq7v@b/1", "redis+sentinel://:Zq7v@a,b/1"],
  [
    "rediss:Zq7v@?host[a:1]&redis_sentinel=7&auth=Zq7v",
    "rediss+sentinel://:Zq7v@a:1?sentinelMasterId=7&sentinel_password=Zq7v",
  ],
  ["a,serviceName=main,password=Zq7v", "redis+sentinel://:Zq7v@a/main?sentinel_password=Zq7v"],
  ["redis:?host[a]&host[b]&redis_cluster=1&auth=Zq7v", "redis+cluster://:Zq7v@a,b"],
  [
    "jdbc:jtds:sqlserver://h/shop;user=app;password=Zq7v",
    "sqlserver://h?databaseName=shop&user=app&password=Zq7v&encrypt=false",
  ],
  ["app:Zq7v@tcp(h)/shop?compress=true", "mysql://app:Zq7v@h/shop?ssl-mode=DISABLED&compress=true"],
])("%s is written as %s, and shows no secret", (text, url) => {
  const connection = readConnection(text);
  expect(writeConnection(connection, "uri")).toBe(url);
  expect(readConnection(url).settings).toEqual(connection.settings);
  expect([redact(text), inspect(connection), JSON.stringify(connection)].join()).not.toContain(
    "Zq7v",
  );
});

test("the master's name is a setting, and no database", () => {
  const { database, settings } = readConnection("redis+sentinel://a/main");
  expect([database, settings]).toEqual([undefined, { topology: "sentinel", masterName: "main" }]);
});

test("any master's name and any two logins read back as they were written", () => {
  const word = fc.string({ minLength: 1, unit: fc.constantFrom(..."a7#/?@:;,&=%+ []") });
  const names = fc.record({ masterName: word, sentinelUser: word, sentinelPassword: word });
  const start = readConnection("rediss+sentinel://a,[::1]:7/main/2");
  fc.assert(
    fc.property(names, word, (named, password) => {
      const connection = { ...start, password, settings: { ...start.settings, ...named } };
      const { hosts, database, sslMode, settings } = connection;
      const back = readConnection(writeConnection(connection, "uri"));
      expect(back).toMatchObject({ hosts, database, sslMode, password, settings });
    }),
  );
});
