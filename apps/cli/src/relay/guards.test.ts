// What another user of the machine can do with the relay's port.
import { int32 } from "@x/pg-connection/shared";
import { startFakeServer } from "@x/test-servers";
import fc from "fast-check";
import { once } from "node:events";
import { connect } from "node:net";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { LOBBY_LIMITS } from "./lobby.ts";
import { toMessage } from "./messages.ts";
import { startRelay } from "./relay.ts";
import { Upstream } from "./upstream.ts";

const PATIENT = { timeout: 30_000 };
const SSL_REQUEST = toMessage("", int32(80877103));
const GSSENC_REQUEST = toMessage("", int32(80877104));
const startup = (text = "user\0app\0\0", version = 3 << 16) => toMessage("", int32(version), text);
const first = (text, name = "SCRAM-SHA-256") =>
  toMessage("p", `${name}\0`, int32(text.length), text);

/** A relay to a server that lets anyone in, and counts who comes. */
async function setUp(limits = {}) {
  const seen = { dials: 0, failures: [] };
  const server = await startFakeServer((socket) => {
    seen.dials++;
    socket.once("data", () =>
      socket.write(Buffer.concat([toMessage("R", int32(0)), toMessage("Z", "I")])),
    );
  });
  const text = `postgres://app@127.0.0.1:${server.port}/shop?sslmode=disable`;
  const relay = await startRelay(new Upstream(text, { env: {} }), {
    onFailure: ({ message }) => seen.failures.push(message),
    limits: { ...LOBBY_LIMITS, millis: 600_000, ...limits },
  });
  onTestFinished(() => relay.close().then(server.stop));
  const { host, port, password } = relay;
  const logIn = (options) => {
    const client = new pg.Client({ host, port, password, user: "app", ...options });
    onTestFinished(() => client.end());
    return client.on("error", () => {}).connect();
  };
  return { relay, server, seen, logIn };
}

/** A bare socket, and all that the relay says on it until it hangs up. */
function dial({ host, port }, ...messages) {
  const socket = connect(port, host).on("error", () => {});
  let heard = "";
  socket.on("data", (bytes) => (heard += bytes.toString("latin1"))).write(Buffer.concat(messages));
  const answer = new Promise((resolve) => socket.on("close", () => resolve(heard)));
  return { socket, answer, heard: () => heard };
}

test("it listens on loopback, with a new password each time", async () => {
  const [{ relay }, { relay: other }] = [await setUp(), await setUp()];
  expect(relay).toMatchObject({ host: "127.0.0.1", password: expect.stringMatching(/^\w{48}$/) });
  expect(relay.password).not.toBe(other.password);
});

test("only the run's password gets anything dialled", async () => {
  const { seen, logIn } = await setUp();
  await expect(logIn({ password: "guess" })).rejects.toMatchObject({ code: "28P01" });
  expect(seen).toEqual({ dials: 0, failures: [expect.stringContaining("password")] });
  await logIn();
  expect(seen.dials).toBe(1);
});

test("another user is refused, but only once the password is proved", async () => {
  const { seen, logIn } = await setUp();
  await expect(logIn({ user: "postgres", password: "x" })).rejects.toMatchObject({ code: "28P01" });
  await expect(logIn({ user: "postgres" })).rejects.toMatchObject({ code: "28000" });
  expect(seen.dials).toBe(0);
});

test("a login that was overheard does not work again", async () => {
  const { relay, seen, logIn } = await setUp();
  const tap = await startFakeServer((socket) => {
    socket.pipe(connect(relay.port, relay.host).on("error", () => {})).pipe(socket);
  });
  onTestFinished(() => tap.stop());
  await logIn({ port: tap.port });
  expect(tap.received().includes(relay.password)).toBe(false);
  expect(await dial(relay, tap.received()).answer).toContain("C08P01");
  expect(seen.dials).toBe(1);
});

test.each([
  ["a startup message that is too long", [int32(10_001)], "08P01"],
  ["a length below nothing", [int32(-1)], "08P01"],
  ["a length of nothing", [int32(0)], "08P01"],
  ["HTTP", [Buffer.from("GET / HTTP/1.1\r\n\r\n")], "08P01"],
  ["protocol 2", [startup("", 2 << 16)], "0A000"],
  ["requests for TLS without end", [SSL_REQUEST, GSSENC_REQUEST, SSL_REQUEST], "0A000"],
  ["parameters with no end", [startup("user\0app")], "08P01"],
  ["a name with no value", [startup("user\0\0")], "08P01"],
  ["parameters after the end", [startup("user\0app\0\0x\0user\0root\0\0")], "08P01"],
  ["a query in place of a password", [startup(), toMessage("Q", "select 1\0")], "08P01"],
  ["a password in clear", [startup(), toMessage("p", "secret\0")], "08P01"],
  ["a password that is too long", [startup(), Buffer.from("p"), int32(10_001)], "08P01"],
  ["another mechanism", [startup(), first("n,,n=,r=abc", "PLAIN")], "08P01"],
  ["channel binding", [startup(), first("p=tls-server-end-point,,n=,r=abc")], "08P01"],
  ["no proof", [startup(), first("n,,n=,r=abc"), toMessage("p", "c=biws,r=abc,p=")], "08P01"],
])("it turns away %s", async (_, messages, code) => {
  const { relay, seen } = await setUp();
  expect(await dial(relay, ...messages).answer).toContain(`\0C${code}\0`);
  expect(seen).toEqual({ dials: 0, failures: [] });
});

test("no damage to a login harms the relay, or gets in", async () => {
  const { relay, seen, logIn } = await setUp();
  const proof = toMessage("p", `c=biws,r=abc,p=${"A".repeat(43)}=`);
  const whole = Buffer.concat([startup(), first("n,,n=,r=abc"), proof]);
  const place = fc.nat(whole.length - 1);
  await fc.assert(
    fc.asyncProperty(place, fc.nat(255), place, async (at, byte, cut) => {
      const bytes = Buffer.from(whole).fill(byte, at, at + 1);
      const { socket, answer } = dial(relay, bytes.subarray(0, Math.max(cut, at) + 1));
      socket.end();
      await answer;
    }),
    { numRuns: 200, seed: 1 },
  );
  expect(seen).toEqual({ dials: 0, failures: [] });
  await logIn();
});

test("a newer protocol and its extensions are declined", async () => {
  const { relay } = await setUp();
  const { heard } = dial(relay, startup("user\0app\0_pq_.x\0on\0\0", (3 << 16) + 2));
  const declined = toMessage("v", int32(3 << 16), int32(1), "_pq_.x\0").toString("latin1");
  await vi.waitFor(() => expect(heard()).toContain(`${declined}R`), PATIENT);
});

test("a client that insists on TLS is told of", async () => {
  const { seen, logIn } = await setUp();
  await expect(logIn({ ssl: true })).rejects.toThrow("does not support SSL");
  await vi.waitFor(() => expect(seen.failures).toEqual([expect.stringContaining("TLS")]), PATIENT);
});

test("the time for a login is bounded, however the client drips", async () => {
  const { relay } = await setUp({ millis: 200 });
  const [silent, dripping] = [dial(relay), dial(relay, int32(10_000))];
  const timer = setInterval(() => dripping.socket.write("x"), 20);
  onTestFinished(() => clearInterval(timer));
  expect(await silent.answer).toContain("waited too long");
  await dripping.answer;
});

test("idle sockets are bounded, and neither lock the command out nor end its sessions", async () => {
  const { relay, logIn } = await setUp({ clients: 3 });
  const session = await logIn();
  const idle = [];
  for (let count = 0; count < 5; count++) {
    idle.push(dial(relay, SSL_REQUEST));
    await once(idle[count].socket, "data");
  }
  await logIn();
  for (const { answer } of idle.slice(0, 3)) expect(await answer).toContain("C53300");
  const rest = [...idle.slice(3).map(({ socket }) => socket), session.connection.stream];
  expect(rest.map(({ destroyed }) => destroyed)).toEqual([false, false, false]);
});
