import { askLibpq, startServers } from "@x/test-servers";
import { startPgBouncer } from "@x/test-servers/pgbouncer";
import postgres from "postgres";
import { afterAll, describe, expect, test } from "vitest";
import { createConfig, resolveConnection, toJson } from "../index.ts";
import { createPool, withConnection } from "../pg.ts";
import { toPostgresOptions } from "../postgres.ts";

const all = await startServers({ main: {} });
const { main } = all.servers;
const strict = await startPgBouncer(main, all);
const ignoring = await startPgBouncer(main, all, { ignore_startup_parameters: "options" });
const tlsOnly = await startPgBouncer(main, all, {
  client_tls_sslmode: "require",
  auth_type: "md5",
});
afterAll(async () => {
  await Promise.all([strict.stop(), ignoring.stop(), tlsOnly.stop()]);
  all.stop();
});

const env = {};
const url = ({ port }, query = "") => `postgres://app:secret@localhost:${port}/postgres?${query}`;
const ask = (target, sql, options) =>
  withConnection(target, async (db) => Object.values((await db.query(sql)).rows[0])[0], {
    env,
    ...options,
  });

const SETUP = `create schema sales; grant usage on schema sales to public;
  create role test_pooled login password 'secret'; alter role test_pooled set search_path = sales`;
await withConnection(main.url, (db) => db.query(SETUP), { env });

test.each([
  ["", {}],
  [`sslmode=verify-full&sslrootcert=${all.file("ca.crt")}`, {}],
  ["", { PGTZ: "Asia/Tokyo", PGDATESTYLE: "German, DMY" }],
  ["", { PGGEQO: "off" }],
  ["options=-c%20search_path%3Dpublic", {}],
  ["target_session_attrs=primary", {}],
  ["target_session_attrs=standby", {}],
  ["channel_binding=require", {}],
  ["password=wrong", {}],
])("ends up where libpq does: %#", async (query, variables) => {
  const sql = "select concat_ws(' ', current_setting('timezone'), current_setting('datestyle'))";
  const text = url(strict, query);
  const both = { HOME: all.file("home"), ...variables };
  const [answer] = await askLibpq([{ op: "connect", text, env: both, sql }]);
  const outcome = await ask(text, sql, { env: both, libpq: true }).catch(() => "refused");
  expect(outcome, answer.error).toBe(answer.value ?? "refused");
});

test("PGTZ gets through, with postgres.js too", async () => {
  const config = resolveConnection(url(strict), { env: { PGTZ: "Asia/Tokyo" } });
  expect(await ask(config, "show timezone")).toBe("Asia/Tokyo");
  const sql = postgres(toPostgresOptions(config, { env }));
  expect(await sql`show timezone`.finally(() => sql.end())).toEqual([{ TimeZone: "Asia/Tokyo" }]);
});

describe.each([
  ["refuses", strict],
  ["drops", ignoring],
])("a pooler that %s options", (_, pooler) => {
  const SCHEMA = "select current_schema()";

  test("lets Prisma's default string through, also from JSON", async () => {
    const text = url(pooler, "schema=public&pgbouncer=true");
    expect(await ask(text, SCHEMA)).toBe("public");
    expect(await ask(createConfig(toJson(resolveConnection(text, { env }))), SCHEMA)).toBe(
      "public",
    );
  });

  test("gets an error for a schema that cannot be set", async () => {
    await expect(ask(url(pooler, "schema=sales"), SCHEMA)).rejects.toMatchObject({
      reason: "UNSUPPORTED_PARAMETER",
      message: expect.stringMatching(/schema.*PgBouncer.*ALTER ROLE/),
    });
  });

  test("lets through the schema that the role has anyway, and no other", async () => {
    expect(await ask(url(pooler, "user=test_pooled&schema=sales"), SCHEMA)).toBe("sales");
    await expect(ask(url(pooler, "user=test_pooled&schema=public"), SCHEMA)).rejects.toThrow(
      "schema",
    );
  });
});

test("a pool is refused for options only once", async () => {
  const dialled = [];
  const onStep = ({ step }) => step === "tcp" && dialled.push(step);
  const pool = createPool(url(strict, "schema=public&host=127.0.0.1"), { env, onStep, maxUses: 1 });
  for (let count = 0; count < 3; count++) await pool.query("select 1");
  await pool.end();
  expect(dialled).toHaveLength(4);
});

test("pgbouncer=true lets postgres.js share server connections", async () => {
  const ask = async (query) => {
    const sql = postgres(
      toPostgresOptions(resolveConnection(url(strict, query), { env }), { env }),
    );
    const rows =
      await sql`select count(*)::int as n from pg_prepared_statements where statement like ${"%pg_prepared%"}`;
    await sql.end();
    return rows[0].n;
  };
  expect(await ask("pgbouncer=true")).toBe(0);
  expect(await ask("")).toBe(1);
});

test("onStep does not change the outcome on the admin database", async () => {
  const steps = [];
  const text = url(strict, "user=postgres&dbname=pgbouncer");
  const version = await ask(text, "show version", { onStep: (step) => steps.push(step) });
  expect(version).toMatch(/^PgBouncer/);
  expect(steps.at(-1)).toMatchObject({ step: "role", ok: true, detail: "not reported" });
});

test.each(["password=wrong", "user=nobody", "dbname=pgbouncer"])(
  "%s is AUTH_REFUSED",
  async (query) => {
    await expect(ask(url(strict, query), "select 1")).rejects.toMatchObject({
      reason: "AUTH_REFUSED",
    });
  },
);

test("a setting that the pooler refuses is named", async () => {
  await expect(ask(url(strict), "select 1", { statement_timeout: 500 })).rejects.toThrow(
    /statement_timeout.*pooler/,
  );
});

test("the string's timeouts give way to a pooler, with one warning each", async () => {
  const warnings = [];
  const text = url(strict, "statement_timeout=500&lock_timeout=1s&schema=public");
  const onWarning = ({ message }) => warnings.push(message);
  const pool = createPool(text, { env, onWarning, maxUses: 1 });
  for (let count = 0; count < 2; count++) {
    expect((await pool.query("show statement_timeout")).rows).toEqual([{ statement_timeout: "0" }]);
  }
  await pool.end();
  expect(warnings.filter((message) => /pooler/.test(message)).sort()).toEqual([
    "lock_timeout has no effect: the pooler refuses it",
    "statement_timeout has no effect: the pooler refuses it",
  ]);
  await expect(ask(text, "select 1", { statement_timeout: 700 })).rejects.toThrow("pooler");
});

test.each(["prefer", "allow"])("a pooler that needs TLS names the fault under %s", async (mode) => {
  const refused = (query) => ask(url(tlsOnly, `sslmode=${mode}&${query}`), "select 1");
  await expect(refused("password=wrong")).rejects.toMatchObject({ reason: "AUTH_REFUSED" });
  await expect(refused("dbname=none")).rejects.toThrow("no such database");
});

test("a dropped schema is noticed beside the driver's own options", async () => {
  const options = { options: "-c geqo=off" };
  await expect(ask(url(ignoring, "schema=sales"), "select 1", options)).rejects.toThrow("schema");
});
