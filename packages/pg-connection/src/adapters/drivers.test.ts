import { startServers, unusedPort } from "@x/test-servers";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import pg from "pg";
import postgres from "postgres";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { createConfig, resolveConnection } from "../index.ts";
import { analyzeAll, connect, createPool, toPgConfig, withConnection } from "../pg.ts";
import { toPostgresOptions } from "../postgres.ts";
import { queryRole } from "../session/role.ts";
import { openSession } from "../session/open.ts";

const { servers, file, socketDir, stop } = await startServers({
  good: { certificate: "good" },
  misnamed: { certificate: "misnamed", standby: true },
});
afterAll(stop);
afterEach(() => vi.unstubAllEnvs());

const env = {};
const { good, misnamed } = servers;
const verified = `sslmode=verify-full&sslrootcert=${file("ca.crt")}`;
const config = (query, { port } = good) =>
  resolveConnection(`postgres://app:secret@127.0.0.1:${port}/postgres?${query}`, { env });
const WHERE = `select concat_ws(' ', current_setting('cluster_name'), current_user, ssl::text) as at
  from pg_stat_ssl where pid = pg_backend_pid()`;
const where = async (db) => (await db.query(WHERE)).rows[0].at;
const admin = (sql) => withConnection(good.url, (client) => client.query(sql), { env });

describe("connect", () => {
  test("gives a pg.Client that shows no password and takes pg's options", async () => {
    const client = await connect(config(verified), { statement_timeout: 1234, keepAlive: true });
    expect(client).toBeInstanceOf(pg.Client);
    expect(client).toMatchObject({
      host: "127.0.0.1",
      port: good.port,
      ssl: true,
      processID: expect.any(Number),
    });
    expect((await client.query("show statement_timeout")).rows).toEqual([
      { statement_timeout: "1234ms" },
    ]);
    expect(
      (await client.query("select repeat($1, 1000000) as big", ["é"])).rows[0].big,
    ).toHaveLength(1e6);
    expect(inspect(client, { depth: 5, showHidden: true })).not.toMatch(/secret\b/);
    await expect(client.connect()).rejects.toThrow("already been connected");
    await client.end();
  });

  test("takes nothing from the process's environment", async () => {
    vi.stubEnv("PGOPTIONS", "-c work_mem=7MB")
      .stubEnv("PGSSLNEGOTIATION", "direct")
      .stubEnv("PGBINARY", "1");
    const result = await withConnection(config(""), (client) =>
      client.query("select current_setting($1) as v, 1.5 as n", ["work_mem"]),
    );
    expect(result.rows).toEqual([{ v: "4MB", n: "1.5" }]);
  });

  test("trusts a CA given in code, and refuses options that bypass the config", async () => {
    expect(
      await withConnection(config("sslmode=verify-full"), where, {
        ca: readFileSync(file("ca.crt")),
      }),
    ).toBe("good app true");
    await expect(connect(config("sslmode=verify-full"))).rejects.toThrow("not trusted");
    await expect(connect(config(verified), { ssl: false })).rejects.toThrow("bypass");
    for (const name of [
      "ssl",
      "sslrootcert",
      "sslmode",
      "sslMode",
      "tls",
      "channel_binding",
      "requireAuth",
    ]) {
      await expect(connect(config(verified), { [name]: "require" })).rejects.toThrow("bypass");
    }
  });

  test("names the slips of a move from pg", async () => {
    const hinting = (words) => ({ hint: expect.stringContaining(words) });
    await expect(connect({ connectionString: good.url })).rejects.toMatchObject(hinting("first"));
    const connection = { engine: "postgresql", hosts: [{ host: "localhost", port: good.port }] };
    await expect(connect(connection)).rejects.toMatchObject(hinting("writeConnection"));
    await expect(connect(config(""), { password: "${DB_PASS}" })).rejects.toMatchObject(
      hinting("unexpanded"),
    );
    expect(() => toPgConfig(good.url)).toThrow(expect.objectContaining(hinting("resolve")));
  });

  test.each(["p#ss?w/rd@%", "ﬁ\u00a0Ⅸ\u00ad", "ﬁ🐘", "ﬁאa", "e\u0301"])(
    "logs in with the password %s",
    async (password) => {
      await admin(
        `drop role if exists test_odd; create role test_odd login password ${pg.escapeLiteral(password)}`,
      );
      const text = `postgres://test_odd:${password}@127.0.0.1:${good.port}/postgres?channel_binding=require`;
      expect(await withConnection(text, where, { env })).toBe("good test_odd true");
    },
  );

  test("spreads connections over the hosts on request", async () => {
    const both = config(
      `host=127.0.0.1,127.0.0.1&port=${good.port},${misnamed.port}&load_balance_hosts=random&sslmode=disable`,
    );
    const seen = new Set();
    for (let tries = 0; tries < 60 && seen.size < 2; tries++)
      seen.add(await withConnection(both, where));
    expect(seen.size).toBe(2);
  });

  test.each([
    [good, "primary"],
    [misnamed, "standby"],
  ])("can ask a server for its role: %#", async (server, role) => {
    const startup = { user: "app", database: "postgres" };
    const [session] = await openSession({
      config: config("", server),
      startup,
      signal: new AbortController().signal,
    });
    expect(await queryRole(session)).toBe(role);
    session.wire.close();
  });
});

test("a pool's options name its server, but make no client without its protection", async () => {
  const pool = createPool(config(verified));
  expect(pool.options).toMatchObject({ host: "127.0.0.1", port: good.port, user: "app" });
  expect(() => new pg.Client(pool.options)).toThrow("plain pg.Client");
  const copy = new pg.Pool({ ...pool.options, max: 1 });
  expect(await where(copy)).toBe("good app true");
  await copy.end();
});

test("a pool is a pg.Pool, and asks a password function for each connection", async () => {
  const password = vi.fn(async () => "secret");
  const pool = createPool(
    createConfig({
      host: "127.0.0.1",
      port: good.port,
      user: "app",
      database: "postgres",
      password,
    }),
    { max: 2 },
  );
  expect(pool).toBeInstanceOf(pg.Pool);
  expect(await Promise.all([1, 2, 3].map(() => where(pool)))).toEqual(
    Array(3).fill("good app true"),
  );
  expect(password.mock.calls).toEqual(
    Array(2).fill([{ host: "127.0.0.1", port: good.port, user: "app", database: "postgres" }]),
  );
  await pool.end();
});

test("analyzeAll analyzes the tables of the named schemas, whatever their names", async () => {
  await admin(`create schema "a; b"; create schema other; create table other.t (n int);
    create table "a; b"."x""y" as select 1 as n; create table "a; b".p (n int) partition by list (n);
    create table "a; b".p1 partition of "a; b".p default; grant usage on schema "a; b" to app`);
  const tables = ['"a; b"."x""y"', '"a; b".p'];
  expect(await analyzeAll(good.url, { env, schemas: ["a; b"], jobs: 2 })).toEqual({
    analyzed: tables,
    skipped: [],
  });
  const done = await admin(
    "select relname from pg_class where reltuples >= 0 and relname in ('x\"y', 'p1', 't') order by 1",
  );
  expect(done.rows).toEqual([{ relname: "p1" }, { relname: 'x"y' }]);
  expect(await analyzeAll(config(""), { schemas: ["a; b"] })).toEqual({
    analyzed: [],
    skipped: tables,
  });
  await expect(analyzeAll(config(""), { schemas: ["none"] })).rejects.toThrow(
    '"none" does not exist',
  );
});

const viaPg = async (given) => {
  const pool = new pg.Pool(toPgConfig(given));
  return where(pool).finally(() => pool.end());
};
const viaPostgres = async (given) => {
  const sql = postgres(toPostgresOptions(given));
  return (await sql.unsafe(WHERE).finally(() => sql.end()))[0].at;
};

describe.each([
  ["toPgConfig", viaPg],
  ["toPostgresOptions", viaPostgres],
])("%s", (_, via) => {
  test.each([
    ["sslmode=disable", "good app false"],
    [verified, "good app true"],
    [`${verified}&sslnegotiation=direct`, "good app true"],
    [`${verified}&host=a.db.example&hostaddr=127.0.0.1`, "good app true"],
    [
      `${verified}&user=certuser&sslcert=${file("client.crt")}&sslkey=${file("client.key")}`,
      "good certuser true",
    ],
    [`host=${socketDir}`, "good app false"],
    [`${verified}&connect_timeout=3000000`, "good app true"],
  ])("connects in case %#", async (query, at) => {
    vi.stubEnv("PGSSLMODE", "disable").stubEnv("PGPASSWORD", "wrong");
    expect(await via(config(query))).toBe(at);
  });

  test("keeps the name check", async () => {
    await expect(via(config(verified, misnamed))).rejects.toThrow("not for 127.0.0.1");
    expect(await via(config(`${verified}&sslmode=verify-ca`, misnamed))).toBe("misnamed app true");
  });

  test("refuses a fallback that it cannot make, and a variable that would slip in", async () => {
    await expect(via(config("sslmode=allow"))).rejects.toMatchObject({
      reason: "UNSUPPORTED_PARAMETER",
    });
    vi.stubEnv("PGAPPNAME", "stray");
    await expect(via(config(verified))).rejects.toMatchObject({ reason: "ENV_CONFLICT" });
  });
});

test.each([
  "sslmode=prefer",
  "channel_binding=require",
  "require_auth=md5",
  "host=localhost,localhost",
  "target_session_attrs=primary",
])("toPgConfig cannot keep %s", (query) => {
  expect(() => toPgConfig(config(query))).toThrow(
    expect.objectContaining({ reason: "UNSUPPORTED_PARAMETER" }),
  );
});

test("toPgConfig warns that the default on loopback goes without TLS", () => {
  const onWarning = vi.fn();
  expect(toPgConfig(config(""), { onWarning }).ssl).toBe(false);
  expect(onWarning).toHaveBeenCalledOnce();
});

test.each([
  ["read-write", [misnamed, good], "good"],
  ["read-only", [good, misnamed], "misnamed"],
])("postgres.js finds the %s server", async (attrs, order, name) => {
  const ports = order.map(({ port }) => port);
  const hosts = `host=127.0.0.1,127.0.0.1&port=${ports}&target_session_attrs=${attrs}`;
  expect(await viaPostgres(config(hosts))).toBe(`${name} app true`);
});

test("postgres.js goes through the hosts and keeps the login terms", async () => {
  const ports = [await unusedPort(), misnamed.port, good.port];
  const hosts = `host=${ports.map(() => "127.0.0.1")}&port=${ports}&target_session_attrs=primary`;
  expect(await viaPostgres(config(`${hosts}&channel_binding=require`))).toBe("good app true");
  await expect(viaPostgres(config("user=clear&require_auth=scram-sha-256"))).rejects.toThrow(
    "cleartext",
  );
});
