import { PrismaPg } from "@prisma/adapter-pg";
import { createPool } from "@x/pg-connection/pg";
import { startServers, unusedPort } from "@x/test-servers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const WHERE = {
  sql: "select current_database()::text, ssl from pg_stat_ssl where pid = pg_backend_pid()",
  args: [],
  argTypes: [],
};

let started;
let url;

beforeAll(async () => {
  started = await startServers({ primary: { certificate: "good" } });
  const hosts = `localhost:${await unusedPort()},localhost:${started.servers.primary.port}`;
  url =
    `postgres://postgres:secret@${hosts}/postgres?target_session_attrs=primary` +
    `&sslmode=verify-full&sslrootcert=${started.file("ca.crt")}&channel_binding=require`;
});
afterAll(() => started?.stop());

test("the shadow connection is to the shadow database, with the string's protection", async () => {
  // Prisma drops that database before it closes the pool, so no connection may linger.
  const factory = new PrismaPg(createPool(url, { maxUses: 1 }));
  const shadow = await factory.connectToShadowDb();
  onTestFinished(() => shadow.dispose());

  const { rows } = await shadow.queryRaw(WHERE);
  expect(rows).toEqual([[expect.stringMatching(/^prisma_migrate_shadow_db_/), true]]);
});

test("an adapter with its own copy of pg still follows the string", async () => {
  // The adapter then fails its instanceof check, and takes the pool for options.
  const pool = Object.setPrototypeOf(createPool(url), Object.prototype);
  expect(pool.Client, "without it, pg would dial its default host").toBeDefined();
  const adapter = await new PrismaPg(pool).connect();
  onTestFinished(() => adapter.dispose());

  expect((await adapter.queryRaw(WHERE)).rows).toEqual([["postgres", true]]);
});
