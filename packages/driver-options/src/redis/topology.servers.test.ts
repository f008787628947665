import { startRedis } from "@x/test-servers/redis";
import { failOver, startCluster, startReplica, startSentinel } from "@x/test-servers/redis-groups";
import { Cluster, Redis } from "ioredis";
import { createCluster, createSentinel } from "redis";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { toIoredisClusterArguments, toIoredisOptions, toRedisClusterOptions } from "../redis.ts";
import { toRedisSentinelOptions } from "../redis.ts";
import { dir, withFiles } from "../testing/certificates.ts";

const running = [];
afterAll(() => Promise.all(running.flat().map((server) => server.stop())));

async function keep(starting) {
  running.push(await starting);
  return starting;
}

const CA = withFiles("ssl-ca=ca.crt");
const NAME_ONLY = { certificate: "name-only" };
const ADDRESS_ONLY = { certificate: "address-only" };
const MISNAMED = { certificate: "misnamed" };
const SLOWLY = { timeout: 50_000, interval: 100 };

/** The client, and every error that it has told of. They all keep trying, so none is awaited. */
function watch(client, close, connecting) {
  const errors = [];
  const note = (error) => void errors.push(`${error.error?.message ?? error.message}`);
  for (const event of ["error", "node error", "node-error", "client-error"]) client.on(event, note);
  const ready = Promise.resolve(connecting?.()).catch(note);
  onTestFinished(() => Promise.resolve().then(close).catch(note));
  const expectError = (cause) => vi.waitFor(() => expect(errors.join()).toMatch(cause), SLOWLY);
  return { client, ready, expectError };
}

const SENTINEL_CLIENTS = {
  ioredis(url) {
    const client = new Redis({ ...toIoredisOptions(url), maxRetriesPerRequest: null });
    return watch(client, () => client.disconnect());
  },
  "node-redis"(url) {
    const client = createSentinel({
      ...toRedisSentinelOptions(url),
      passthroughClientErrorEvents: true,
    });
    return watch(
      client,
      () => client.destroy(),
      () => client.connect(),
    );
  },
};

describe.each(Object.entries(SENTINEL_CLIENTS))("%s with a sentinel", (_, open) => {
  const urlOf = ({ port }, query = "sentinel_password=lookout") =>
    `rediss+sentinel://at:p@ss:w0rd@localhost:${port}/main/2?${query}&${CA}`;

  test(
    "follows a failover, with each server under its own name",
    { timeout: 180_000 },
    async () => {
      const master = await keep(startRedis(dir, ADDRESS_ONLY));
      const replica = await keep(startReplica(dir, master, ADDRESS_ONLY));
      const sentinel = await keep(startSentinel(dir, master, NAME_ONLY));
      const login = "sentinel_username=ops&sentinel_password=lookout";
      const { client, ready } = open(urlOf(sentinel, `${login}&keyPrefix=shop:`));
      await ready;
      await client.set("before", "1");
      await vi.waitFor(
        async () => expect(await replica.ask("-n 2 get shop:before")).toBe("1"),
        SLOWLY,
      );

      await failOver(sentinel, master);
      await vi.waitFor(() => client.set("after", "2"), SLOWLY);
      expect(await replica.ask("-n 2 get shop:after")).toBe("2");
      expect(await replica.ask("client list")).toMatch(/ db=2 .* user=at /);
    },
  );

  test.each([
    ["master", MISNAMED, NAME_ONLY, /other.example.* not for 127.0.0.1/],
    ["master, though it fits the sentinel", NAME_ONLY, NAME_ONLY, /not for 127.0.0.1/],
    // ioredis keeps the cause to itself.
    ["sentinel", ADDRESS_ONLY, MISNAMED, /not for localhost|All sentinels are unreachable/],
  ])("refuses a wrong name on the %s", async (_, ofMaster, ofSentinel, cause) => {
    const master = await keep(startRedis(dir, ofMaster));
    const sentinel = await keep(startSentinel(dir, master, ofSentinel));
    await open(urlOf(sentinel)).expectError(cause);
    expect(await master.ask("client list")).not.toContain("user=at");
  });

  test("takes the other tools' strings without TLS", async () => {
    const master = await keep(startRedis(dir));
    const at = `127.0.0.1:${(await keep(startSentinel(dir, master, {}))).port}`;
    const urls = [
      `redis-sentinel://secret@${at}/0?sentinel_password=lookout&sentinelMasterId=main`,
      `redis:secret@?host[${at}]&redis_sentinel=main&auth=lookout`,
      `redis://:lookout@${at}?master_name=main&password=secret`,
      `${at},serviceName=main,password=secret,sentinelPassword=lookout`,
    ];
    for (const url of urls) {
      const { client, ready } = open(url);
      await ready;
      await client.incr("visits");
    }
    expect(await master.ask("get visits")).toBe(`${urls.length}`);
  });
});

const ANNOUNCES_NAME = {
  ...NAME_ONLY,
  lines: ["cluster-announce-hostname localhost", "cluster-preferred-endpoint-type hostname"],
};
const [byName, byAddress] = [
  await keep(startCluster(dir, [ANNOUNCES_NAME, ANNOUNCES_NAME, ANNOUNCES_NAME])),
  await keep(startCluster(dir, [{ certificate: "good" }, ADDRESS_ONLY, NAME_ONLY])),
];

/** One for each of three nodes, by its slot. */
const KEYS = ["b", "c", "a"];

const CLUSTER_CLIENTS = {
  ioredis(url) {
    const [seeds, options] = toIoredisClusterArguments(url);
    const client = new Cluster(seeds, { ...options, slotsRefreshTimeout: 30_000 });
    return watch(client, () => client.disconnect());
  },
  "node-redis"(url) {
    const client = createCluster({ ...toRedisClusterOptions(url), minimizeConnections: true });
    return watch(
      client,
      () => client.destroy(),
      () => client.connect(),
    );
  },
};

describe.each(Object.entries(CLUSTER_CLIENTS))("%s with a cluster", (name, open) => {
  const urlOf = ([{ port }], query = "") => `rediss://app:secret@localhost:${port}?${CA}&${query}`;

  test("finds every node from one seed, and verifies the names that they announce", async () => {
    const { client, ready } = open(urlOf(byName));
    await ready;
    for (const [index, key] of KEYS.entries()) {
      await client.set(key, name);
      expect(await byName[index].ask(`get ${key}`)).toBe(name);
    }
  });

  test("refuses the one node whose certificate is not for its address", async () => {
    const { client, ready, expectError } = open(urlOf(byAddress));
    await ready;
    expect(await client.set(KEYS[1], name)).toBe("OK");
    client.set(KEYS[2], name).catch(() => undefined);
    await expectError(/not for 127.0.0.1/);
    expect(await byAddress[2].ask("dbsize")).toBe("0");
  });

  test("verifies every node under a servername", async () => {
    const { client, ready } = open(urlOf(byAddress, "servername=localhost"));
    await ready;
    expect(await client.get(KEYS[2])).toBeNull();
  });
});
