import { startServers } from "@x/test-servers";
import { startPgBouncer } from "@x/test-servers/pgbouncer";
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
const all = await startServers({ main: {} });
const bouncer = await startPgBouncer(all.servers.main, all);
afterAll(async () => {
  await bouncer.stop();
  all.stop();
});

function check(login, path) {
  const words = [MAIN, "check", `postgres://${login}@127.0.0.1:${bouncer.port}/${path}`];
  return new Promise((resolve) => {
    execFile(process.execPath, words, { env: {} }, (error, stdout) =>
      resolve([error?.code ?? 0, stdout]),
    );
  });
}

test.each([
  ["postgres:secret", "pgbouncer", 0, /ok +role/],
  ["app:secret", "postgres?schema=public", 0, /ok +role +primary/],
  ["app:wrong", "postgres", 1, /FAIL +login/],
  ["app:secret", "postgres?schema=sales", 1, /schema|search.path/i],
])("through PgBouncer, %s at %s ends as a program would", async (login, path, status, pattern) => {
  expect(await check(login, path)).toEqual([status, expect.stringMatching(pattern)]);
});
