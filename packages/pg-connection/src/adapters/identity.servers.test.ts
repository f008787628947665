// It needs the openssl command, which writes the archives.
import { startServers } from "@x/test-servers";
import { execFileSync } from "node:child_process";
import pg from "pg";
import postgres from "postgres";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { createConfig, resolveConnection, toJson, toUri } from "../index.ts";
import { toPgConfig, withConnection } from "../pg.ts";
import { toPostgresOptions } from "../postgres.ts";

const { servers, file, stop } = await startServers({ main: { certificate: "good" } });
afterAll(stop);

const PACK = "pkcs12 -export -in client.crt -inkey client.key -certfile ca.crt -out client.p12";
execFileSync("openssl", [...PACK.split(" "), "-passout", "pass:sesame"], { cwd: file(".") });

const resolve = (query) =>
  resolveConnection(
    `postgres://certuser@localhost:${servers.main.port}/postgres` +
      `?sslidentity=${file("client.p12")}&sslpassword=sesame&${query}`,
    { env: {} },
  );
const getUser = async (client) => (await client.query("select user")).rows[0].user;
const PRISMA = `sslcert=${file("ca.crt")}&sslaccept=strict`;

test("Prisma's string logs in by its identity, also once it has been stored", async () => {
  const config = resolve(PRISMA);
  expect(config.tls).toMatchObject({ mode: "verify-full", rootCert: file("ca.crt") });
  expect(await withConnection(config, getUser)).toBe("certuser");
  expect(await withConnection(createConfig(toJson(config)), getUser)).toBe("certuser");
});

test("so do the plain options of both drivers", async () => {
  const pool = new pg.Pool(toPgConfig(resolve(PRISMA)));
  const sql = postgres(toPostgresOptions(resolve(PRISMA)));
  onTestFinished(() => Promise.all([pool.end(), sql.end()]));
  expect(await getUser(pool)).toBe("certuser");
  expect(await sql`select user`).toMatchObject([{ user: "certuser" }]);
});

test("a CA in the archive does not vouch for the server", async () => {
  const config = resolve(`sslmode=verify-full&sslrootcert=${file("stranger.crt")}`);
  await expect(withConnection(config, getUser)).rejects.toThrow("not trusted");
});

test.each(["sslkey=client.key", "sslcert=client.crt&sslrootcert=ca.crt"])(
  "%s contradicts an identity",
  (query) => expect(() => resolve(query)).toThrow("each name a client certificate"),
);

test("a written string logs in too, with a warning that psql could not", async () => {
  const onWarning = vi.fn();
  const uri = toUri(resolve(PRISMA), { onWarning });
  expect(onWarning.mock.calls).toMatchObject([[{ message: expect.stringContaining("psql") }]]);
  expect(await withConnection(uri, getUser, { env: {} })).toBe("certuser");
});
