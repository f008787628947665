import { startServers } from "@x/test-servers";
import { createHash, createHmac, pbkdf2Sync } from "node:crypto";
import pg from "pg";
import { afterAll, expect, test } from "vitest";
import { resolveConnection } from "../index.ts";
import { connect, toPgConfig, withConnection } from "../pg.ts";
import { saslprep } from "./saslprep.ts";
import * as tables from "./stringprep-tables.ts";

const { servers, stop } = await startServers({ main: {} });
const env = {};
const admin = await connect(servers.main.url, { env });
afterAll(() => admin.end().finally(stop));

await admin.query(`create role test_odd login;
  create function verifier(password text) returns text language plpgsql set scram_iterations = 1 as $$ begin
    execute format('alter role test_odd password %L', password);
    return (select rolpassword from pg_authid where rolname = 'test_odd');
  end $$`);

/** Whether the server stored what our preparation of the password gives. */
function agrees(password, verifier) {
  const [, count, salt, stored] = verifier.split(/[$:]/);
  const salted = pbkdf2Sync(saslprep(password), Buffer.from(salt, "base64"), +count, 32, "sha256");
  const clientKey = createHmac("sha256", salted).update("Client Key").digest();
  return createHash("sha256").update(clientKey).digest("base64") === stored;
}

/** Both sides of every edge in the tables, and a stride through the rest. `npm run fuzz` takes all. */
function listCodePoints() {
  const edges = Object.values(tables).flatMap((table) => table.match(/[\da-f]+/g));
  const points = new Set(
    edges.flatMap((hex) => [-1, 0, 1].map((step) => parseInt(hex, 16) + step)),
  );
  const stride = process.env.FUZZ_RUNS ? 1 : 499;
  for (let point = 0x80; point < 0x32000; point += stride) points.add(point);
  const isScalar = (point) => point > 0 && point < 0x110000 && (point < 0xd800 || point > 0xdfff);
  return [...points].filter(isScalar);
}

test("a sweep of Unicode is prepared as the server prepares it", async () => {
  // The no-break space changes only if the password is accepted. Each frame shows another table.
  const frames = [(char) => `a\u00a0${char}`, (char) => `\u05d0\u00a0${char}\u05d0`];
  const passwords = listCodePoints().flatMap((point) =>
    frames.map((frame) => frame(String.fromCodePoint(point))),
  );
  const wrong = [];
  for (let at = 0; at < passwords.length; at += 100) {
    const sql = "select password, verifier(password) from unnest($1::text[]) password";
    const { rows } = await admin.query(sql, [passwords.slice(at, at + 100)]);
    wrong.push(...rows.filter(({ password, verifier }) => !agrees(password, verifier)));
  }
  expect(passwords.length).toBeGreaterThan(5000);
  expect(wrong.map(({ password }) => escape(password))).toEqual([]);
});

const url = (password) =>
  `${servers.main.url}?sslmode=disable&user=test_odd&password=${encodeURIComponent(password)}`;

test.each(["⭐️star", "₹100m²", "\u00ad", "\u05d0\u00a01"])("%s logs in", async (password) => {
  await admin.query("select verifier($1)", [password]);
  expect(await withConnection(url(password), () => "in", { env })).toBe("in");
});

test("toPgConfig logs in with 600,000 iterations", async () => {
  await admin.query("set scram_iterations = 600000; alter role test_odd password 'slow'");
  const pool = new pg.Pool(toPgConfig(resolveConnection(url("slow"), { env }), { env }));
  expect((await pool.query("select")).rowCount).toBe(1);
  await pool.end();
});
