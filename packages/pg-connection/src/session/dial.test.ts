import { startFakeServer, startServers, unusedPort } from "@x/test-servers";
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { connect as openSocket } from "node:net";
import { PassThrough } from "node:stream";
import { connect as openTls } from "node:tls";
import { readFileSync } from "node:fs";
import newest from "pg";
import oldest from "pg-oldest";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { connect, createDriver, withConnection } from "../pg.ts";
import { toChannel } from "../testing/channel.ts";

vi.mock("node:dns/promises", () => ({
  lookup: vi.fn(() => Promise.reject(new Error("No lookup"))),
}));

const { servers, file, stop } = await startServers({ main: { certificate: "good" } });
afterAll(stop);

const env = {};
const { port } = servers.main;
const verified = `sslmode=verify-full&sslrootcert=${file("ca.crt")}&channel_binding=require`;
const url = (query, hosts = `a.db.example:${port}`) =>
  `postgres://app:secret@${hosts}/postgres?${query}`;
const admin = (sql) => withConnection(servers.main.url, (client) => client.query(sql), { env });
const toServer = () => openSocket(port, "127.0.0.1");

describe.each([
  ["a socket that is still connecting", verified, newest, toServer],
  [
    "a half-open socket",
    "sslmode=disable",
    oldest,
    () => openSocket({ port, host: "127.0.0.1", allowHalfOpen: true }),
  ],
  ["a channel under TLS", verified, oldest, async () => toChannel(toServer())],
  ["a channel in plain text", "sslmode=disable", newest, async () => toChannel(toServer())],
])("over %s", (_, query, pg, open) => {
  async function start() {
    const dial = vi.fn(open);
    const driver = createDriver(url(query), { env, pg, dial, keepAlive: true });
    const client = new driver.Client();
    await client.connect();
    onTestFinished(() => client.end());
    return { client, dial, driver };
  }

  test("queries run, with no lookup, and end closes the stream", async () => {
    const { client, dial } = await start();
    client.unref();
    client.ref();
    const text = "é".repeat(1e6);
    expect((await client.query("select $1::text as text", [text])).rows[0].text).toBe(text);
    expect(dial.mock.calls).toEqual([
      [{ host: "a.db.example", port }, { signal: expect.any(AbortSignal) }],
    ]);
    expect(lookup).not.toHaveBeenCalled();
    await client.end();
    const stream = await dial.mock.results[0].value;
    await expect.poll(() => stream.destroyed, { timeout: 20_000 }).toBe(true);
  });

  test("a cancel is dialled too", async () => {
    const { client, dial, driver } = await start();
    const slow = client.query(new pg.Query("select pg_sleep(60)"));
    const running = `select from pg_stat_activity where pid = ${client.processID} and wait_event = 'PgSleep'`;
    await expect.poll(async () => (await admin(running)).rowCount, { timeout: 20_000 }).toBe(1);
    new driver.Client().cancel(client, slow);
    expect(await once(slow, "error")).toMatchObject([{ code: "57014" }]);
    expect(dial).toHaveBeenCalledTimes(2);
  });

  test("the server's goodbye is heard", async () => {
    const { client } = await start();
    const errors = [];
    const ended = new Promise((resolve) => client.on("end", resolve));
    client.on("error", ({ code }) => errors.push(code));
    await admin(`select pg_terminate_backend(${client.processID})`);
    await ended;
    expect(errors[0]).toBe("57P01");
  });
});

test("the name is still verified", async () => {
  const refused = connect(url(verified, `a.b.db.example:${port}`), { env, dial: toServer });
  await expect(refused).rejects.toMatchObject({ reason: "TLS_FAILED" });
});

test("a stream with TLS of its own does not count as the connection's", async () => {
  const ca = readFileSync(file("ca.crt"));
  const dial = () => openTls({ port, host: "127.0.0.1", ca, ALPNProtocols: ["postgresql"] });
  expect(await withConnection(url("sslmode=disable"), ({ ssl }) => ssl, { env, dial })).toBe(false);
});

test("a host whose dial fails is passed over", async () => {
  const dead = await unusedPort();
  const dial = (address) => {
    if (address.port === 1) throw new Error("No route");
    return openSocket(address.port, "127.0.0.1");
  };
  const hosts = `a.db.example:1,a.db.example:${dead},a.db.example:${port}`;
  expect(await withConnection(url(verified, hosts), (db) => db.port, { env, dial })).toBe(port);
  await expect(connect(url(verified, "a.db.example:1"), { env, dial })).rejects.toMatchObject({
    reason: "CONNECTION_FAILED",
    cause: { message: "No route" },
  });
  await expect(connect(url(verified), { env, dial: () => ({}) })).rejects.toThrow("Duplex");
});

test("connect_timeout aborts a slow dial, and closes the stream that comes too late", async () => {
  const late = new PassThrough();
  const dial = (_, { signal }) => once(signal, "abort").then(() => late);
  const refused = connect(url("connect_timeout=1"), { env, dial });
  await expect(refused).rejects.toMatchObject({ code: "ETIMEDOUT" });
  await expect.poll(() => late.destroyed).toBe(true);
});

test.each(["sslmode=disable", verified])("a cancel keeps to connect_timeout: %#", async (query) => {
  const silent = await startFakeServer();
  onTestFinished(silent.stop);
  const dial = vi.fn(() => openSocket(silent.port, "127.0.0.1")).mockImplementationOnce(toServer);
  const warned = new Promise((onWarning) => {
    const driver = createDriver(url(`${query}&connect_timeout=2`), { env, dial, onWarning });
    const client = new driver.Client();
    onTestFinished(() => client.end());
    client.connect(() => {
      const slow = client.query(new newest.Query("select pg_sleep(60)")).on("error", () => {});
      setImmediate(() => new driver.Client().cancel(client, slow));
    });
  });
  expect((await warned).message).toMatch(/cancel.*connect_timeout/);
  expect(dial.mock.results[1].value.destroyed).toBe(true);
});
