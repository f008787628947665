import { startServers } from "@x/test-servers";
import { afterAll, expect, test } from "vitest";
import { resolveConnection } from "../index.ts";
import { withConnection } from "../pg.ts";

const { servers, socketDir, stop } = await startServers({ plain: {} });
afterAll(stop);
const { port } = servers.plain;

async function ask(text, sql) {
  const config = resolveConnection(text, { env: {} });
  const { rows } = await withConnection(config, (client) => client.query(sql));
  return rows?.[0];
}

test("another tool's socket and search path reach the server", async () => {
  const socket = `${socketDir}/.s.PGSQL.${port}`;
  const text = `postgis://app:secret@/postgres?unix_sock=${socket}&currentSchema=dev,%20public`;
  const sql = "select inet_server_addr() as address, current_setting('search_path') as path";
  expect(await ask(text, sql)).toEqual({ address: null, path: "dev, public" });
});

test("names of 64 characters connect, as they do with psql", async () => {
  const name = "test_".padEnd(64, "a");
  const where = `127.0.0.1:${port}`;
  await ask(
    `postgres://postgres:secret@${where}/postgres`,
    `create role ${name} login password 'pw'`,
  );
  const text = `postgres://${name}:pw@${where}/postgres?application_name=${name}`;
  expect(await ask(text, "select current_user::text as name")).toEqual({ name: name.slice(0, 63) });
});
