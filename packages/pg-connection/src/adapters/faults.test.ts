import { startFakeServer, startServers, unusedPort } from "@x/test-servers";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { connect, createPool, withConnection } from "../pg.ts";

const { servers, stop } = await startServers({ first: {}, second: { certificate: "good" } });
afterAll(stop);

const env = {};
const url = (ports, query = "") =>
  `postgres://app:secret@${ports.map((port) => `127.0.0.1:${port}`)}/postgres?${query}`;
const whereIs = async (db) => (await db.query("show cluster_name")).rows[0].cluster_name;

async function fake(onConnection) {
  const server = await startFakeServer(onConnection);
  onTestFinished(server.stop);
  return server;
}

function message(type, body) {
  const head = Buffer.from(`${type}....`);
  head.writeInt32BE(body.length + 4, 1);
  return Buffer.concat([head, Buffer.from(body, "latin1")]);
}

const auth = (code, data = "") => message("R", `\0\0\0${String.fromCharCode(code)}${data}`);
const answering =
  (...replies) =>
  (socket) =>
    socket.on("data", () => replies.length > 0 && socket.write(replies.shift()));

test.each([
  ["never answers", undefined],
  ["hangs up", (socket) => socket.destroy()],
  ["answers nonsense", (socket) => socket.write("HTTP/1.1 400 Bad Request\r\n\r\n")],
  ["stalls in the handshake", (socket) => socket.once("data", () => socket.write("S"))],
  ["sends an endless message", (socket) => socket.write("R\x7f\x7f\x7f\x7f")],
  ["asks for an unknown login", (socket) => socket.write(auth(99))],
  ["is still starting", (socket) => socket.write(message("E", "C57P03\0Mstarting\0\0"))],
])("a first host that %s is passed over", async (_, behave) => {
  const ports = [await unusedPort(), (await fake(behave)).port, servers.second.port];
  const found = ["disable", "require"].map((mode) =>
    withConnection(url(ports, `connect_timeout=1&sslmode=${mode}`), whereIs, { env }),
  );
  expect(await Promise.all(found)).toEqual(["second", "second"]);
});

test("the error lists each host with its cause and a fix", async () => {
  const ports = [await unusedPort(), (await fake()).port, servers.first.port];
  const error = await connect(url(ports, "connect_timeout=1&sslmode=require"), { env }).catch(
    (thrown) => thrown,
  );
  expect(error.message.split("\n").slice(1)).toEqual([
    expect.stringMatching(`${ports[0]}: Nothing listens there. Check`),
    expect.stringMatching(`${ports[1]}: No answer within connect_timeout.* Check`),
    expect.stringMatching(`${ports[2]}: The server does not offer TLS. Turn on`),
  ]);
});

test("a wrong password is not tried on the next host", async () => {
  const next = await fake();
  const error = await connect(url([servers.first.port, next.port], "password=hush"), { env }).catch(
    (thrown) => thrown,
  );
  expect(error).toMatchObject({ reason: "AUTH_REFUSED", code: "28P01" });
  expect(inspect(error)).not.toContain("hush");
  expect(next.received()).toHaveLength(0);
});

test.each([
  ["require_auth=scram-sha-256", auth(3)],
  ["require_auth=!md5", auth(5, "salt")],
  ["require_auth=!none", auth(0)],
  ["channel_binding=require", auth(3)],
  ["channel_binding=require", auth(10, "SCRAM-SHA-256-PLUS\0SCRAM-SHA-256\0\0")],
  ["", auth(7)],
])("with %j, request %# gets no password", async (terms, request) => {
  const server = await fake(answering(request));
  const password = vi.fn(() => "secret");
  await expect(
    connect(url([server.port], `sslmode=disable&${terms}`), { env, password }),
  ).rejects.toMatchObject({ reason: "AUTH_REFUSED" });
  expect(password).not.toHaveBeenCalled();
  expect(server.received().readInt32BE()).toBe(server.received().length);
});

test.each([
  ["skips its proof", auth(0)],
  ["sends a wrong proof", auth(12, "v=AAAA")],
])("a server that %s is refused", async (_, final) => {
  const server = await fake((socket) =>
    socket.on("data", (bytes) => {
      const nonce = /n=,r=(.*)/.exec(bytes)?.[1];
      socket.write(
        nonce
          ? auth(11, `r=${nonce}x,s=AAAA,i=1`)
          : bytes.includes(",p=")
            ? final
            : auth(10, "SCRAM-SHA-256\0\0"),
      );
    }),
  );
  await expect(connect(url([server.port], "sslmode=disable"), { env })).rejects.toThrow(
    "did not prove",
  );
});

test("a server that echoes the password does not get it shown", async () => {
  const server = await fake(answering(auth(3), message("E", "C28P01\0Mnot secret\x1b[2J\0\0")));
  await expect(connect(url([server.port], "sslmode=disable"), { env })).rejects.toThrow(
    "not *** [2J",
  );
});

test("a pool's own timeout ends a silent connection, as does connect_timeout a slow password", async () => {
  const pool = createPool(url([(await fake()).port]), { env, connectionTimeoutMillis: 50 });
  await expect(pool.query("select 1")).rejects.toThrow(/timeout/i);
  await pool.end();
  const password = () => new Promise(() => {});
  await expect(
    connect(url([servers.first.port], "connect_timeout=1"), { env, password }),
  ).rejects.toMatchObject({ code: "ETIMEDOUT" });
});

test("200 connections leave no socket or timer", async () => {
  const count = () =>
    process.getActiveResourcesInfo().filter((name) => /TCP|Timeout/.test(name)).length;
  const ports = [await unusedPort(), servers.second.port];
  const queries = [
    "sslmode=require",
    "user=plainonly",
    "password=wrong",
    "target_session_attrs=standby",
  ];
  await sleep(200);
  const before = count();
  const outcomes = [];
  for (let round = 0; round < 50; round++) {
    const batch = queries.map((query) =>
      withConnection(url(ports, `connect_timeout=600&${query}`), whereIs, { env }),
    );
    outcomes.push(...(await Promise.allSettled(batch)));
  }
  await sleep(200);
  expect(outcomes.filter(({ value }) => value === "second")).toHaveLength(100);
  expect(count()).toBeLessThanOrEqual(before);
});

// Last, since it stops a server.
test("when the primary stops, a pool's new connections go to the next host", async () => {
  const pool = createPool(
    url([servers.first.port, servers.second.port], "target_session_attrs=read-write"),
    { env },
  );
  expect(await whereIs(pool)).toBe("first");
  const lost = new Promise((resolve) => pool.on("error", resolve));
  servers.first.stop();
  await lost;
  expect(await whereIs(pool)).toBe("second");
  await pool.end();
});
