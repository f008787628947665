// A proxy that refuses `options`, in front of a real server.
import { startFakeServer, startServers } from "@x/test-servers";
import { connect as openSocket } from "node:net";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { createPool, withConnection } from "../pg.ts";
import { message } from "../testing/protocol.ts";

const { servers, stop } = await startServers({ main: {} });
afterAll(stop);

const env = {};
const RDS = "Feature not supported: RDS Proxy currently doesn’t support command-line options.";
const admin = (sql) => withConnection(servers.main.url, (client) => client.query(sql), { env });
await admin("create role test_moved login password 'secret'");

/** It refuses with `words` for as long as it has any, and counts how often. */
async function startProxy(words, query) {
  const proxy = { words, refusals: 0 };
  const server = await startFakeServer((socket) =>
    socket.once("data", (startup) => {
      if (proxy.words && startup.includes("\0options\0")) {
        proxy.refusals++;
        return socket.end(
          message("E", Buffer.from(`C0A000\0M${proxy.words}\0\0`).toString("latin1")),
        );
      }
      const upstream = openSocket(servers.main.port, "127.0.0.1").on("error", () => {});
      upstream.write(startup);
      socket.pipe(upstream).pipe(socket);
    }),
  );
  const text = `postgres://app:secret@127.0.0.1:${server.port}/postgres?sslmode=disable&${query}`;
  const pool = createPool(text, { env, maxUses: 1 });
  onTestFinished(() => pool.end().then(server.stop));
  const showPath = async () => (await pool.query("show search_path")).rows[0].search_path;
  return [proxy, showPath];
}

test.each([
  RDS,
  "Feature not supported: RDS Proxy currently doesn't support the option search_path.",
  "unsupported startup parameter in options: search_path",
  "startup parameter options is not allowed",
])("the default schema gets past: %s", async (words) => {
  const [, showPath] = await startProxy(words, "schema=public");
  expect(await showPath()).toBe('"$user", public');
});

test("other options are not dropped", async () => {
  const [, showPath] = await startProxy(RDS, "schema=public&options=-cgeqo%3Doff");
  await expect(showPath()).rejects.toThrow("RDS Proxy");
});

test("a refusal that failed the connection is not held against the next", async () => {
  const [proxy, showPath] = await startProxy(RDS, "schema=sales");
  await expect(showPath()).rejects.toMatchObject({ reason: "UNSUPPORTED_PARAMETER" });
  proxy.words = undefined;
  expect(await showPath()).toBe("sales");
});

test("a refusal is forgotten after a while, or once doing without options fails", async () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  await admin("alter role test_moved set search_path = sales");
  const [proxy, showPath] = await startProxy(RDS, "user=test_moved&schema=sales");
  for (const [now, refusals] of [
    [0, 1],
    [9000, 1],
    [11_000, 2],
  ]) {
    clock.mockReturnValue(now);
    expect([await showPath(), proxy.refusals]).toEqual(["sales", refusals]);
  }
  proxy.words = undefined;
  await admin("alter role test_moved reset search_path");
  expect(await showPath()).toBe("sales");
});
