import { once } from "node:events";
import { createServer } from "node:tls";
import { expect, test } from "vitest";
import { toIoredisOptions, toRedisOptions } from "../redis.ts";
import { readPem } from "../testing/certificates.ts";
import { catchError, collectWarnings } from "../testing/outcomes.ts";
import { REDIS_DRIVERS } from "../testing/redis-drivers.ts";

const at = { host: "cache.example.com", port: 6379 };

test.each([
  ["redis://cache.example.com", at],
  ["redis://", { host: "localhost", port: 6379 }],
  ["//cache.example.com:6379/2", { ...at, db: 2 }],
  ["cache.example.com,password=a+b=,abortConnect=False", { ...at, password: "a+b=" }],
  ["redis:///run/redis.sock/2", { path: "/run/redis.sock", db: 2 }],
  ["redis://pw@cache.example.com?dbindex=2", { ...at, password: "pw", db: 2 }],
  ["redis:?host[cache.example.com]&auth=pw", { ...at, password: "pw" }],
  ["redis://:pw@cache.example.com?auth=", { ...at, password: "pw" }],
  ["redis://cache.example.com?addr=", at],
  [
    "redis://u@cache.example.com?password=pw&dbindex=1",
    { ...at, username: "u", password: "pw", db: 1 },
  ],
  ["redis:///2", { host: "localhost", port: 6379, db: 2 }],
  ['\ufeff"redis://:p@ss@cache.example.com/0/"\r\n', { ...at, password: "p@ss", db: 0 }],
  ["redis://:@cache.example.com/3?db=3", { ...at, db: 3 }],
  ["redis://app:1234@[::1]:6380", { host: "::1", port: 6380, username: "app", password: "1234" }],
  ["redis://cache.example.com?socket_timeout=0&socketTimeout=0", at],
  ["redis://cache.example.com?commandTimeout=0", at],
  ["redis://?host=cache.example.com&port=1", { ...at, port: 1 }],
  ["unix:/run/redis.sock?db=2", { path: "/run/redis.sock", db: 2 }],
  ["redis+socket:///run/redis.sock?virtual_host=2", { path: "/run/redis.sock", db: 2 }],
  ["redis-socket:///run/redis.sock", { path: "/run/redis.sock" }],
  ["redis://:pw@/run/redis.sock", { path: "/run/redis.sock", password: "pw" }],
  ["redis://localhost/1?path=/run/redis.sock", { path: "/run/redis.sock", db: 1 }],
  [
    "redis://cache.example.com?family=0&lazyConnect=false&keyPrefix=007&maxRetriesPerRequest=null",
    { ...at, family: 0, lazyConnect: false, keyPrefix: "007", maxRetriesPerRequest: null },
  ],
  [
    "redis://cache.example.com?socket_connect_timeout=0.5&client_name=web&family=",
    { ...at, connectTimeout: 500, connectionName: "web" },
  ],
])("ioredis gets %j", (url, options) => {
  expect(toIoredisOptions(url)).toStrictEqual(options);
});

test.each([
  [
    "redis://app:pw@cache.example.com/2?family=6&client_name=web&protocol=2",
    {
      socket: { ...at, tls: false, family: 6 },
      username: "app",
      password: "pw",
      database: 2,
      name: "web",
      RESP: 2,
    },
  ],
  [
    "unix:///run/redis.sock",
    { socket: { path: "/run/redis.sock", tls: false }, maintNotifications: "disabled" },
  ],
  [
    "redis://[::1]",
    { socket: { host: "::1", port: 6379, tls: false }, maintNotifications: "disabled" },
  ],
])("node-redis gets %j", (url, options) => {
  expect(toRedisOptions(url)).toStrictEqual(options);
});

test.each([
  ["redis://h/zero", "INVALID_VALUE"],
  ["redis://h/1?db=2", "CONFLICTING_PARAMETERS"],
  ["redis://h/0&ssl=true", "PARSE_ERROR"],
  ["redis:?/h", "PARSE_ERROR"],
  ["sentinel://a?x=1?ssl=true;sentinel://b?master_name=m", "PARSE_ERROR"],
  ["redis://h?family=5", "INVALID_VALUE"],
  ["redis://h?keyPrefix=a;ssl=true", "PARSE_ERROR"],
  ["redis://h?ssl_ciphers=HIGH", "UNSUPPORTED_PARAMETER"],
  ["redis://h?DB=2", "UNSUPPORTED_PARAMETER"],
  ["redis://:pw@a:1,redis://:pw@b:2", "UNSUPPORTED_PARAMETER"],
  ["redis://a/0;redis://b/0", "UNSUPPORTED_PARAMETER"],
  ["redis://a,b", "UNSUPPORTED_PARAMETER"],
  ["rediss://h?ssl=false", "CONFLICTING_PARAMETERS"],
  ["unix://run/redis.sock", "PARSE_ERROR"],
  ["unix:///run/redis.sock?ssl=true", "CONFLICTING_PARAMETERS"],
])("%s is refused as %s", (url, reason) => {
  expect(catchError(toIoredisOptions, url)).toMatchObject({ reason });
  expect(catchError(toRedisOptions, url)).toMatchObject({ reason });
});

test.each([
  ["redis://h?health_check_interval=2", {}, "DROPPED_PARAMETER"],
  ["redis://h?ssl_cert_reqs=none", {}, "IGNORED_PARAMETER"],
  ["redis://secret@h", {}, "DOUBTFUL_VALUE"],
  ["redis://:********@h", {}, "DOUBTFUL_VALUE"],
  ["redis://h", { defaultSslMode: "verify-full" }, "IGNORED_PARAMETER"],
  ["redis://h", { ca: readPem("ca.crt") }, "IGNORED_PARAMETER"],
])("%s warns, case %#", (url, options, reason) => {
  expect(collectWarnings(toIoredisOptions, url, options)).toMatchObject([{ reason }]);
});

test.each(Object.entries(REDIS_DRIVERS))(
  "%s sends a name as SNI, and no address",
  async (_, ask) => {
    const names = [];
    const server = createServer(
      { cert: readPem("good.crt"), key: readPem("good.key") },
      (socket) => {
        names.push(socket.servername);
        socket.destroy();
      },
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    for (const host of ["localhost", "127.0.0.1"]) {
      const url = `rediss://${host}:${server.address().port}?family=4`;
      await expect(ask(url, { ca: readPem("ca.crt") })).rejects.toThrow();
    }
    server.close();
    expect(names).toEqual(["localhost", false]);
  },
);
