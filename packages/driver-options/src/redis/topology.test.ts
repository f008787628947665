import { inspect } from "node:util";
import { expect, test } from "vitest";
import { toIoredisClusterArguments, toIoredisOptions, toRedisClusterOptions } from "../redis.ts";
import { toRedisOptions, toRedisSentinelOptions } from "../redis.ts";
import { withFiles } from "../testing/certificates.ts";
import { catchError, collectWarnings } from "../testing/outcomes.ts";

const sentinels = [
  { host: "a", port: 26_379 },
  { host: "b", port: 26_380 },
];
const main = { sentinels, name: "main" };
const two = { ...main, password: "pw", db: 2 };
const HOSTS = "host[a:26379]&host[b:26380]";

test.each([
  ["redis+sentinel://a,b:26380/main", main],
  ["valkey+sentinel://:pw@a,b:26380/main/2/", two],
  ["redis+sentinel://a,b:26380/2?sentinelMasterId=7&password=pw", { ...two, name: "7" }],
  ["redis+sentinel://a,b:26380/main?sentinel_password=p#w", { ...main, sentinelPassword: "p#w" }],
  [
    "redis+sentinel://app:p#w@a,b:26380/main?sentinel_username=ops",
    { ...main, username: "app", password: "p#w", sentinelUsername: "ops", sentinelPassword: "" },
  ],
  // Lettuce
  ["redis-sentinel://pw@a,b:26380/2#main", two],
  ["redis-sentinel://a,b:26380#main", main],
  ["redis-sentinel://pw@a,b:26380?database=2#main", two],
  ["redis-sentinel://:pw@a,b:26380/2?sentinelMasterId=main", two],
  // Celery
  ["sentinel://:pw@a:26379/2;sentinel://:pw@b:26380/2?master_name=main", two],
  ["sentinel://:pw@a/2?master_name=main;sentinel://b:26380", two],
  // Symfony
  [`redis:?${HOSTS}&redis_sentinel=main`, main],
  [`redis:pw@?${HOSTS}&redis_sentinel=main&dbindex=2`, two],
  [
    `redis://pw@a:26379/2?host[b:26380]&sentinel_master=main&auth=s`,
    { ...two, sentinelPassword: "s" },
  ],
  ["redis://a?redis_sentinel=main", { ...main, sentinels: [{ host: "a", port: 6379 }] }],
  // go-redis
  [
    "redis://:s@a:26379/2?addr=b:26380&master_name=main&password=pw",
    { ...two, sentinelPassword: "s" },
  ],
  [
    "redis://:pw@a,b:26380/2?master_name=main&sentinel_password=s",
    { ...two, sentinelPassword: "s" },
  ],
  // StackExchange.Redis
  ["a,b:26380,serviceName=main,password=pw,defaultDatabase=2", { ...two, sentinelPassword: "pw" }],
])("%s names sentinels", (url, options) => {
  expect(toIoredisOptions(url)).toStrictEqual(options);
  expect(toRedisSentinelOptions(url)).toMatchObject({
    name: options.name,
    sentinelRootNodes: options.sentinels,
  });
});

test.each([
  "rediss+sentinel://a/main",
  "REDISS-SENTINEL://a#main",
  "valkeys-sentinel://a/main",
  "sentinel://a?master_name=main&ssl=true",
  "rediss:?host[a]&redis_sentinel=main",
  "a,serviceName=main,ssl=true",
])("%s protects sentinels and nodes, under no fixed name", (url) => {
  const { tls, sentinelTLS, enableTLSForSentinelMode } = toIoredisOptions(url);
  expect(enableTLSForSentinelMode).toBe(true);
  const { nodeClientOptions, sentinelClientOptions } = toRedisSentinelOptions(url);
  const sockets = [nodeClientOptions.socket, sentinelClientOptions.socket];
  expect(sockets).toMatchObject([{ tls: true }, { tls: true }]);
  for (const { rejectUnauthorized, servername } of [tls, sentinelTLS, ...sockets]) {
    expect([rejectUnauthorized, servername]).toEqual([true, undefined]);
  }
});

test.each([
  "redis://:pw@a,b:7000/0",
  "redis+cluster://:pw@a,b:7000",
  "redis://:pw@a,redis://:pw@b:7000",
  "redis://:pw@a?addr=b:7000",
  "redis:?host[a]&host[b:7000]&auth=pw&redis_cluster=1",
  "a,b:7000,password=pw",
])("%s names a cluster", (url) => {
  const seeds = [
    { host: "a", port: 6379 },
    { host: "b", port: 7000 },
  ];
  expect(toIoredisClusterArguments(url)).toStrictEqual([
    seeds,
    { redisOptions: { password: "pw" } },
  ]);
  expect(toRedisClusterOptions(url)).toStrictEqual({
    rootNodes: seeds.map((socket) => ({ socket })),
    defaults: { socket: { tls: false }, password: "pw" },
  });
});

test("a cluster gets each setting where its driver reads it", () => {
  const url = "redis://a?readOnly=true&keyPrefix=k&protocol=2&lazyConnect=true";
  expect(toIoredisClusterArguments(url)[1]).toEqual({
    scaleReads: "slave",
    lazyConnect: true,
    redisOptions: { keyPrefix: "k", protocol: 2 },
  });
  expect(toRedisClusterOptions(url)).toMatchObject({ useReplicas: true, keyPrefix: "k", RESP: 2 });
});

test.each([
  [toRedisOptions, "redis+sentinel://a/main", "UNSUPPORTED_SCHEME", "toRedisSentinelOptions"],
  [toRedisOptions, "redis://a?redis_sentinel=m", "UNSUPPORTED_PARAMETER", "toRedisSentinelOptions"],
  [toRedisOptions, "redis://a,b", "UNSUPPORTED_PARAMETER", "toRedisClusterOptions"],
  [toIoredisOptions, "redis://a?cluster=1", "UNSUPPORTED_PARAMETER", "toIoredisClusterArguments"],
  [toIoredisClusterArguments, "redis+sentinel://a/m", "UNSUPPORTED_SCHEME", "toIoredisOptions"],
  [toRedisClusterOptions, "a,serviceName=m", "UNSUPPORTED_PARAMETER", "toRedisSentinelOptions"],
  [toRedisSentinelOptions, "redis://a", "UNSUPPORTED_PARAMETER", "toRedisOptions"],
  [toIoredisOptions, "sentinel://a;sentinel://b", "UNSUPPORTED_PARAMETER", "sentinelMasterId"],
  [toIoredisOptions, "redis://a?sentinel_password=s", "UNSUPPORTED_PARAMETER", "sentinelMasterId"],
  [
    toIoredisOptions,
    "sentinel://:x@a;sentinel://:y@b",
    "UNSUPPORTED_PARAMETER",
    "Only their hosts",
  ],
  [toRedisClusterOptions, "rediss://a,redis://b", "UNSUPPORTED_PARAMETER", "Only their hosts"],
  [toRedisClusterOptions, "redis://a,b/2", "UNSUPPORTED_PARAMETER", "database 0"],
  [toRedisClusterOptions, "unix:///run/redis.sock", "UNSUPPORTED_PARAMETER", "hosts"],
  [toIoredisOptions, "redis+sentinel://a/m?path=/run/s", "UNSUPPORTED_PARAMETER", "hosts"],
  [toIoredisOptions, "redis+sentinel://a/main#other", "CONFLICTING_PARAMETERS", "Keep one"],
  [toIoredisOptions, "redis+cluster://a?masterName=main", "CONFLICTING_PARAMETERS", "Keep one"],
  [toIoredisOptions, "redis+sentinel://a/main?cluster=1", "CONFLICTING_PARAMETERS", "Keep one"],
])("case %# is refused, with what to do", (convert, url, reason, hint) => {
  expect(catchError(convert, url)).toMatchObject({ reason, hint: expect.stringContaining(hint) });
});

test("an error points into the URL of a list that has it", () => {
  const url = "sentinel://a;sentinel://b:x7";
  const { start, end } = catchError(toIoredisOptions, url).position;
  expect(url.slice(start, end)).toBe("x7");
});

test("a login that go-redis gives to the sentinels alone gets a warning", () => {
  const warnings = collectWarnings(toIoredisOptions, "redis://:pw@a:26379?master_name=main");
  expect(warnings).toMatchObject([{ reason: "DOUBTFUL_VALUE" }]);
});

test.each([
  [toIoredisOptions, "+sentinel://:Zq7v@a/main?sentinel_password=Zq7v"],
  [toRedisSentinelOptions, "+sentinel://:Zq7v@a/main?sentinel_password=Zq7v"],
  [toIoredisClusterArguments, "://:Zq7v@a,b?"],
  [toRedisClusterOptions, "://:Zq7v@a,b?"],
])("logged options show no password and no key, case %#", (convert, rest) => {
  const options = convert(withFiles(`rediss${rest}&ssl-cert=client.crt&ssl-key=client.key`));
  const logged = inspect(options, { depth: null }) + JSON.stringify(options);
  expect(logged).toContain("***");
  expect(logged).not.toMatch(/Zq7v|PRIVATE KEY/);
});
