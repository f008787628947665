import { startFakeServer, startServers, unusedPort } from "@x/test-servers";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect as dial } from "node:net";
import { inspect } from "node:util";
import pg from "pg";
import oldest from "pg-oldest";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { resolveConnection } from "../index.ts";
import { createDriver, createPool, withConnection } from "../pg.ts";

const { servers, file, stop } = await startServers({
  standby: { certificate: "good", standby: true },
  primary: { certificate: "good" },
});
afterAll(stop);

const env = {};
const { standby, primary } = servers;
const terms = `sslmode=verify-full&sslrootcert=${file("ca.crt")}&channel_binding=require`;
const hosts = `localhost:${standby.port},127.0.0.1:${primary.port}`;
const url = `postgres://app:secret@${hosts}/postgres?target_session_attrs=primary&${terms}`;
const admin = (sql) => withConnection(primary.url, (client) => client.query(sql), { env });
const WHERE = `select concat_ws(' ', current_setting('cluster_name'), current_user, current_database(),
  ssl::text) as at from pg_stat_ssl where pid = pg_backend_pid()`;

async function ask(made, sql = WHERE) {
  if (made instanceof pg.Client || made instanceof oldest.Client) await made.connect();
  const { rows } = await made.query(sql).finally(() => made.end());
  return Object.values(rows[0]).join(" ");
}

await admin("create role test_other login password 'other'");

describe.each(["Client", "Pool"])("a driver's %s", (kind) => {
  const make = (passed, options) => new (createDriver(url, { env, ...options })[kind])(passed);

  test.each([
    undefined,
    null,
    { host: undefined, user: null, password: "", database: "", ssl: false },
    { host: "localhost", port: 5432 },
    { host: "127.0.0.1", port: 5432 },
    { host: "localhost", port: `${standby.port}` },
    { connectionString: url },
    { channel_binding: "require", target_session_attrs: "primary", cert: "" },
  ])("follows the string in case %#", async (passed) => {
    expect(await ask(make(passed))).toBe("primary app postgres true");
  });

  test.each([
    { host: "db.example.com" },
    { port: 1 },
    { host: "127.0.0.1", port: primary.port },
    { connectionString: primary.url },
    { ssl: true },
    { ssl: { rejectUnauthorized: false } },
    { sslmode: "disable" },
    { stream: () => {} },
    { ca: readFileSync(file("stranger.crt")) },
    { key: readFileSync(file("client.key")) },
    { require_auth: "md5" },
    { target_session_attrs: "standby" },
    { dbname: "template1" },
  ])("refuses another server or other TLS in case %#", (passed) => {
    expect(() => make(passed)).toThrow(expect.objectContaining({ reason: "INVALID_ARGUMENT" }));
  });

  test("takes another login, whose password may be hidden or a function", async () => {
    const login = { user: "tlsonly", database: "template1" };
    for (const value of ["secret", async () => "secret"]) {
      const made = make(Object.defineProperty({ ...login }, "password", { value }), {
        password: "wrong",
      });
      expect(inspect(made, { depth: 4 })).not.toMatch(/'(wrong|secret)'/);
      expect(await ask(made)).toBe("primary tlsonly template1 true");
    }
  });

  test("lets pg's other options win, unless they are undefined", async () => {
    const passed = { statement_timeout: 2000, application_name: undefined };
    const made = make(passed, { statement_timeout: 1000, application_name: "job" });
    const sql =
      "select current_setting('statement_timeout') a, current_setting('application_name') b";
    expect(await ask(made, sql)).toBe("2s job");
  });

  test("uses the caller's copy of pg", async () => {
    const made = make(undefined, { pg: oldest });
    expect(made).toBeInstanceOf(oldest[kind]);
    expect(await ask(made)).toBe("primary app postgres true");
  });
});

test("a driver has pg's other members, but no native client", () => {
  const driver = createDriver(url, { env });
  expect(driver).toMatchObject({ types: pg.types, DatabaseError: pg.DatabaseError, native: null });
  expect(driver.default.Client).toBe(driver.Client);
  expect(() => new driver.Pool({ Client: pg.Client })).toThrow("bypass");
  expect(() => createDriver(url, { env, pg: {} })).toThrow("not the pg package");
});

test.each([url, resolveConnection(url, { env })])(
  "a pool's options make a client or a pool for a shadow database: %#",
  async (target) => {
    const pool = createPool(target, { env });
    const shadow = { ...pool.options, database: "template1" };
    expect(await ask(new pool.Client(shadow))).toBe("primary app template1 true");
    expect(await ask(new pg.Pool(shadow))).toBe("primary app template1 true");
    expect(await ask(pool)).toBe("primary app postgres true");
  },
);

test("another user gets that user's line of the passfile", async () => {
  writeFileSync(file("pgpass"), "*:*:*:app:secret\n*:*:*:test_other:other\n", { mode: 0o600 });
  const text = `postgres://app@127.0.0.1:${primary.port}/postgres`;
  const { Client } = createDriver(text, { env: { PGPASSFILE: file("pgpass") } });
  expect(await ask(new Client({ user: "test_other" }))).toBe("primary test_other postgres true");
});

test("a pool for another database reads the service file once", async () => {
  writeFileSync(file("services"), `[shop]\nhost=127.0.0.1\nport=${primary.port}\n`);
  const options = { env: { PGSERVICEFILE: file("services") } };
  const { Pool } = createDriver("service=shop user=app password=secret", options);
  const pool = new Pool({ database: "template1" });
  rmSync(file("services"));
  expect(await ask(pool)).toBe("primary app template1 true");
});

test("the string's own IPv6 address may be passed in brackets", () => {
  const { Client } = createDriver("postgres://app@[::1]:6432/shop", { env });
  expect(new Client({ host: "[::1]", port: 6432 }).host).toBe("::1");
});

test("a client names the host that it reached, where tracers look", async () => {
  const client = new (createDriver(url, { env }).Client)();
  await client.connect();
  expect(client.connectionParameters).toMatchObject({ host: "127.0.0.1", port: primary.port });
  await client.end();
});

test("a pool takes up a new password, and the same one with a new salt", async () => {
  let password = "first";
  const text = `${primary.url}?user=test_rotated`;
  const pool = createPool(text, { env, maxUses: 1, password: () => password });
  await admin("create role test_rotated login");
  for (password of ["first", "first", "second"]) {
    await admin(`alter role test_rotated password '${password}'`);
    for (const _ of ["derived", "kept"]) expect((await pool.query("select")).rowCount, _).toBe(1);
  }
  password = "first";
  await expect(pool.query("select")).rejects.toMatchObject({ code: "28P01" });
  await pool.end();
});

describe.each([pg, oldest])("a cancel request %#", (module) => {
  async function startSlowQuery(text, options) {
    const driver = createDriver(text, { env, pg: module, ...options });
    const client = new driver.Client();
    await client.connect();
    onTestFinished(() => client.end());
    const query = client.query(new module.Query("select pg_sleep(60)"));
    const failed = once(query, "error");
    const running = `select from pg_stat_activity where pid = ${client.processID} and wait_event = 'PgSleep'`;
    await expect.poll(async () => (await admin(running)).rowCount, { timeout: 20_000 }).toBe(1);
    return { failed, cancel: () => new driver.Client().cancel(client, query) };
  }

  test("goes to the host that runs the query, under TLS", async () => {
    const openings = [];
    const relay = await startFakeServer((socket) => {
      socket.once("data", (bytes) => openings.push(bytes.readInt32BE(4)));
      socket.pipe(dial(primary.port, "127.0.0.1").on("error", () => {})).pipe(socket);
    });
    onTestFinished(relay.stop);
    const ports = `127.0.0.1:${await unusedPort()},127.0.0.1:${relay.port}`;
    const { failed, cancel } = await startSlowQuery(
      `postgres://app:secret@${ports}/postgres?${terms}`,
    );
    cancel();
    expect(await failed).toMatchObject([{ code: "57014" }]);
    const SSL_REQUEST = 80877103;
    expect(openings).toEqual([SSL_REQUEST, SSL_REQUEST]);
  });

  test("is a warning if it cannot be sent safely", async () => {
    writeFileSync(file("moved.crt"), readFileSync(file("ca.crt")));
    const onWarning = vi.fn();
    const { cancel } = await startSlowQuery(url.replace("ca.crt", "moved.crt"), { onWarning });
    writeFileSync(file("moved.crt"), readFileSync(file("stranger.crt")));
    cancel();
    await expect
      .poll(() => onWarning.mock.calls[0]?.[0].message, { timeout: 20_000 })
      .toMatch(/cancel.*not trusted/);
  });
});
