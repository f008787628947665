import { startFakeServer, startServers, unusedPort } from "@x/test-servers";
import { once } from "node:events";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { connect, createDriver, withConnection } from "../pg.ts";
import { answering, message } from "../testing/protocol.ts";

const { servers, file, stop } = await startServers({
  main: { certificate: "good" },
  standby: { standby: true },
});
afterAll(stop);

const env = {};
const { main, standby } = servers;
const url = ({ port }, query = "") => `postgres://app:secret@127.0.0.1:${port}/postgres?${query}`;
const whereIs = async (db) => (await db.query("show cluster_name")).rows[0].cluster_name;

/** Connects, and calls `mend` once two tries have failed. */
async function waitOut(text, mend) {
  let failures = 0;
  let mending;
  const onStep = ({ ok }) => !ok && ++failures === 2 && (mending = mend());
  const name = await withConnection(text, whereIs, { env, waitMillis: 50_000, onStep });
  await mending;
  return name;
}

async function countTries(text, waitMillis) {
  let tries = 0;
  const onStep = ({ ok }) => ok || tries++;
  const error = await connect(text, { env, waitMillis, onStep }).catch((thrown) => thrown);
  return { tries, error };
}

test("it waits for a server to start", async () => {
  await main.control("stop");
  expect(await waitOut(url(main), () => main.control("start"))).toBe("main");
});

test("it waits for a promotion", async () => {
  const text = url(standby, "target_session_attrs=primary");
  expect(await waitOut(text, () => standby.control("promote"))).toBe("standby");
});

test.each([
  ["hangs up", (socket) => socket.destroy()],
  ["is starting", answering(message("E", "C57P03\0Mstarting\0\0"))],
  ["is full", answering(message("E", "C53300\0Mtoo many clients\0\0"))],
  ["is a pooler alone", answering(message("E", "C08P01\0Mpgbouncer cannot connect to server\0\0"))],
])("it tries again while the server %s", async (_, behave) => {
  const server = await startFakeServer(behave);
  onTestFinished(server.stop);
  expect((await countTries(url(server, "sslmode=disable"), 1000)).tries).toBeGreaterThan(1);
});

test("the pauses grow, and the error is that of the last try", async () => {
  const { tries, error } = await countTries(url({ port: await unusedPort() }), 1500);
  expect(tries).toBeLessThan(12);
  expect(error.code).toBe("ECONNREFUSED");
  expect(error.message.split("\n")).toHaveLength(2);
});

test.each([
  ["sslmode=require&password=wrong", "AUTH_REFUSED"],
  [`sslmode=verify-full&sslrootcert=${file("stranger.crt")}`, "TLS_FAILED"],
  [`sslmode=verify-full&sslrootcert=${file("none")}`, "FILE_ERROR"],
  ["dbname=none", "CONNECTION_FAILED"],
])("refusal %# fails at once", async (query, reason) => {
  expect(await countTries(url(main, query), Infinity)).toMatchObject({
    tries: 1,
    error: { reason },
  });
});

test("a silent server does not outlast the wait", async () => {
  const silent = await startFakeServer();
  onTestFinished(silent.stop);
  expect((await countTries(url(silent), 100)).error.code).toBe("ETIMEDOUT");
});

test("end stops the wait", async () => {
  const onStep = vi.fn(() => setImmediate(() => client.end()));
  const text = url({ port: await unusedPort() });
  const client = new (createDriver(text, { env, waitMillis: Infinity, onStep }).Client)();
  client.connect().catch(() => {});
  await once(client, "end");
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect(onStep).toHaveBeenCalledOnce();
});

test.each([-1, NaN, "5000"])("waitMillis %j is refused", async (waitMillis) => {
  await expect(connect(url(main), { env, waitMillis })).rejects.toThrow("must be a number");
});
