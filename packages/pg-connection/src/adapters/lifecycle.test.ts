// Each scenario runs on a plain pg.Client and on ours, and must go the same way.
import { startFakeServer, startServers, unusedPort } from "@x/test-servers";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import newest from "pg";
import oldest from "pg-oldest";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { connect, createDriver, createPool, withConnection } from "../pg.ts";
import { auth, message } from "../testing/protocol.ts";

const { servers, stop } = await startServers({ main: { certificate: "good" } });
afterAll(stop);

const env = {};
const url = (rest = "", port = servers.main.port) =>
  `postgres://app:secret@127.0.0.1:${port}/postgres?sslmode=disable&${rest}`;
const admin = (sql) => withConnection(servers.main.url, (client) => client.query(sql), { env });
const outcome = (promise) =>
  promise.then(
    (value) => value?.rows ?? "done",
    ({ code, message }) => code ?? message,
  );

await admin(`create role test_greeted login password 'secret';
  create function greet() returns event_trigger language plpgsql as $$ begin
    if session_user = 'test_greeted' then listen door; notify door, 'hello'; raise notice 'welcome'; end if;
  end $$;
  create event trigger greet on login execute function greet()`);

async function fake(onConnection) {
  const server = await startFakeServer(onConnection);
  onTestFinished(server.stop);
  return url("", server.port);
}

const GREETING_AND_FATAL = Buffer.concat([
  auth(0),
  message("K", "\0\0\0\x01\0\0\0\x02"),
  message("Z", "I"),
  message("E", "SFATAL\0C57P01\0Mterminating connection due to administrator command\0\0"),
]);
const shuttingDown = () =>
  fake((socket) => socket.once("data", () => socket.end(GREETING_AND_FATAL)));

/** Each takes a function that makes a client, or a pool, and records its events. */
const SCENARIOS = {
  async "connect, query and end"(make) {
    const client = make(url());
    await client.connect();
    return [await outcome(client.query("select 1 as n")), await outcome(client.end())];
  },
  async "a query queued before connect"(make) {
    const client = make(url());
    const query = outcome(client.query("select 1 as n"));
    await client.connect();
    return [await query, await outcome(client.end())];
  },
  async "a query queued behind a failed login"(make) {
    const client = make(url("password=wrong"));
    return Promise.all([client.connect(), client.query("select 1")].map(outcome));
  },
  async "a query queued behind a dead port"(make) {
    const client = make(url("", await unusedPort()));
    return Promise.all([client.connect(), client.query("select 1")].map(outcome));
  },
  async "end after a failed login"(make) {
    const client = make(url("password=wrong"));
    return [await outcome(client.connect()), await outcome(client.end())];
  },
  async "end before connect"(make) {
    return [await outcome(make(url()).end())];
  },
  async "end during connect"(make) {
    const client = make(url("application_name=ended_early"));
    client.connect().catch(() => {});
    const queued = outcome(client.query("select 1"));
    await client.end();
    await sleep(200);
    const left = await admin("select from pg_stat_activity where application_name = 'ended_early'");
    return [await queued, left.rowCount];
  },
  async "connect twice"(make) {
    const client = make(url());
    await client.connect();
    return [await outcome(client.connect()), await outcome(client.end())];
  },
  async "a query after end"(make) {
    const client = make(url());
    await client.connect();
    await client.end();
    return [await outcome(client.query("select 1"))];
  },
  async "end during a query"(make) {
    const client = make(url());
    await client.connect();
    return Promise.all([client.query("select pg_sleep(2)"), client.end()].map(outcome));
  },
  async "a backend that is terminated"(make) {
    const client = make(url());
    await client.connect();
    const ended = new Promise((resolve) => client.on("end", resolve));
    await admin(`select pg_terminate_backend(${client.processID})`);
    await ended;
    return [await outcome(client.query("select 1"))];
  },
  async "a login trigger that notifies"(make) {
    const client = make(url("user=test_greeted"));
    await client.connect();
    return [await outcome(client.query("select 1 as n")), await outcome(client.end())];
  },
  async "a FATAL in the packet of the greeting"(make) {
    const client = make(await shuttingDown());
    return [await outcome(client.connect()), await outcome(client.query("select 1"))];
  },
  async "that FATAL in a pool"(make) {
    const pool = make(await shuttingDown(), "Pool");
    return [await outcome(pool.query("select 1")), await outcome(pool.end())];
  },
  async "a pool's timeout on a silent server"(make) {
    const pool = make(await fake(), "Pool", { connectionTimeoutMillis: 30 });
    return [await outcome(pool.query("select 1")), await outcome(pool.end())];
  },
  async "a client's timeout on a silent server"(make) {
    const client = make(await fake(), "Client", { connectionTimeoutMillis: 30 });
    return client.connect().catch(({ message }) => message.includes("timeout expired"));
  },
  async "the fields of a refusal"(make) {
    const error = await make(url("", servers.main.port).replace("/postgres?", "/none?"))
      .connect()
      .catch((thrown) => thrown);
    return [error.code, error.severity, error.routine, error.detail];
  },
  async "the fields of a dead port"(make) {
    const port = await unusedPort();
    const error = await make(url("", port))
      .connect()
      .catch((thrown) => thrown);
    return [error.code, error.errno, error.syscall, error.address, error.port === port];
  },
};

async function record(scenario, create) {
  const events = [];
  const result = await scenario((text, kind = "Client", options = {}) => {
    const made = create(text, kind, options);
    if (kind === "Pool") return made.on("error", () => {});
    for (const name of ["connect", "end", "error", "notice", "notification"]) {
      made.on(name, (value) =>
        events.push([name, value?.code ?? value?.payload ?? value?.message]),
      );
    }
    return made;
  });
  await sleep(150);
  return { result, events };
}

describe.each([
  ["the newest pg", newest],
  ["the oldest pg", oldest],
])("beside %s", (_, pg) => {
  test.each(Object.entries(SCENARIOS))("%s", async (_, scenario) => {
    const plain = await record(
      scenario,
      (text, kind, options) => new pg[kind]({ connectionString: text, ...options }),
    );
    const ours = await record(
      scenario,
      (text, kind, options) => new (createDriver(text, { env, pg })[kind])(options),
    );
    expect(ours).toEqual(plain);
  });
});

test("a FATAL in the packet of the greeting rejects where nobody listens yet", async () => {
  const text = await shuttingDown();
  const pool = createPool(text, { env });
  const ways = [connect(text, { env }), withConnection(text, () => {}, { env }), pool.connect()];
  expect(await Promise.all(ways.map(outcome))).toEqual(["57P01", "57P01", "57P01"]);
  await pool.end();
});

test("idle_session_timeout behind a busy event loop rejects", async () => {
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
  const onStep = ({ step }) => step === "tls" && setImmediate(block);
  const text = url("user=trusted&options=-c%20idle_session_timeout%3D1");
  const query = withConnection(text, (client) => client.query("select 1"), { env, onStep });
  expect(await outcome(query)).toBe("57P05");
});

test.each(["tcp", "tls", "login", "role"])(
  "end after the step %s closes the socket",
  async (last) => {
    const onStep = ({ step }) => step === last && client.end();
    const client = new (createDriver(url("application_name=cut"), { env, onStep }).Client)();
    client.connect().catch(() => {});
    await once(client, "end");
    const open = "select from pg_stat_activity where application_name = 'cut'";
    await sleep(100);
    await expect.poll(async () => (await admin(open)).rowCount).toBe(0);
  },
);
