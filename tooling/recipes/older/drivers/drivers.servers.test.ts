// The oldest releases that reference/driver-options.md names, and what it says of them.
import { toMariadbOptions, toMysql2Options } from "@x/driver-options/mysql";
import { toIoredisClusterArguments, toIoredisOptions } from "@x/driver-options/redis";
import { toRedisClusterOptions, toRedisOptions } from "@x/driver-options/redis";
import { toRedisSentinelOptions } from "@x/driver-options/redis";
import { makeCertificates } from "@x/test-servers/certificates";
import { startMariadb } from "@x/test-servers/mariadb";
import { startRedis } from "@x/test-servers/redis";
import { startCluster, startSentinel } from "@x/test-servers/redis-groups";
import ioredis from "ioredis-5.4";
import unsafeMariadb from "mariadb-3.4";
import mariadb from "mariadb-3.5";
import mysqlWithLists from "mysql2-3.25/promise";
import mysql from "mysql2-3.9/promise";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import redis4 from "redis-4.7";
import redis from "redis-6.1";
import { afterAll, expect, test } from "vitest";

const GOOD = { certificate: "good" };
const dir = mkdtempSync(join(tmpdir(), "older-"));
await makeCertificates(dir);
const server = await startMariadb(dir, GOOD);
const misnamed = await startMariadb(dir, { certificate: "misnamed" });
const master = await startRedis(dir, GOOD);
const sentinel = await startSentinel(dir, master, GOOD);
const [node] = await startCluster(dir, [GOOD]);
afterAll(async () => {
  for (const one of [server, misnamed, sentinel, master, node]) await one.stop();
  rmSync(dir, { recursive: true });
});

const CA = `ssl-ca=${dir}/ca.crt`;
const STRANGER = `ssl-ca=${dir}/stranger.crt`;
const urlOf = ({ port }, query, password = "secret") =>
  `mysql://app:${password}@localhost:${port}/shop?connect_timeout=30&${query}`;

async function countRefusedLogins(target) {
  const connection = await mariadb.createConnection(toMariadbOptions(urlOf(target, "ssl=false")));
  const [{ Value }] = await connection.query("show global status like 'Access_denied_errors'");
  await connection.end();
  return +Value;
}

/** The password is wrong, so the server counts the login if it gets one. */
async function sendsLogin(driver, convert, target, query) {
  const before = await countRefusedLogins(target);
  await expect(driver.createConnection(convert(urlOf(target, query, "wrong")))).rejects.toThrow();
  return (await countRefusedLogins(target)) > before;
}

test.each([
  ["mysql2 3.9.8", false, mysql, toMysql2Options],
  ["mariadb 3.5.3", false, mariadb, toMariadbOptions],
  ["mariadb 3.4.5", true, unsafeMariadb, toMariadbOptions],
])("%s logs in before it checks the certificate: %s", async (_, isEarly, driver, convert) => {
  await (await driver.createConnection(convert(urlOf(server, CA)))).end();
  expect(await sendsLogin(driver, convert, server, STRANGER)).toBe(isEarly);
  expect(await sendsLogin(driver, convert, misnamed, CA)).toBe(isEarly);
});

test("mysql2 obeys a revocation list from 3.25 on, and connects nowhere with one before", async () => {
  const options = (list) => toMysql2Options(urlOf(server, `${CA}&ssl-crl=${dir}/${list}.crl`));
  await (await mysqlWithLists.createConnection(options("client-revoked"))).end();
  await expect(mysqlWithLists.createConnection(options("good-revoked"))).rejects.toThrow("revoked");
  await expect(mysql.createConnection(options("good-revoked"))).rejects.toThrow("needs 3.25");
  const pool = mysql.createPool(options("good-revoked"));
  await expect(pool.query("select 1")).rejects.toThrow("needs 3.25");
  await pool.end();
});

const PREFIXED = `${CA}&keyPrefix=shop:`;
const SERVER_URL = `rediss://:secret@localhost:${master.port}?${PREFIXED}`;
const SENTINEL_URL = `rediss+sentinel://:secret@localhost:${sentinel.port}/main?sentinel_password=lookout&${PREFIXED}`;
const CLUSTER_URL = `rediss://:secret@localhost:${node.port}?${PREFIXED}`;

test.each([
  ["redis 4.7", "key", master, () => redis4.createClient(toRedisOptions(SERVER_URL))],
  ["redis 6.1", "shop:key", master, () => redis.createClient(toRedisOptions(SERVER_URL))],
  [
    "its sentinel",
    "shop:key",
    master,
    () => redis.createSentinel(toRedisSentinelOptions(SENTINEL_URL)),
  ],
  ["its cluster", "shop:key", node, () => redis.createCluster(toRedisClusterOptions(CLUSTER_URL))],
  ["ioredis 5.4", "shop:key", master, () => new ioredis.Redis(toIoredisOptions(SENTINEL_URL))],
  [
    "its cluster",
    "shop:key",
    node,
    () => new ioredis.Cluster(...toIoredisClusterArguments(CLUSTER_URL)),
  ],
])("%s writes %s", async (_, key, target, create) => {
  await target.ask("flushall");
  const client = create();
  if (!client.status) await client.connect();
  await client.set("key", "1");
  await (client.close ?? client.quit).call(client);
  expect(await target.ask("keys *")).toBe(key);
});
