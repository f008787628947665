// What a caller does to the socket in the callback of `connect` must hold.
import { startServers } from "@x/test-servers";
import { createWriteStream, statSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import newest from "pg";
import { to as copyTo } from "pg-copy-streams";
import oldest from "pg-oldest";
import { afterAll, describe, expect, test } from "vitest";
import { createDriver } from "../pg.ts";

const { servers, file, stop } = await startServers({ main: { certificate: "good" } });
afterAll(stop);

const ROWS = 50_000;
const COPY = `copy (select repeat('x', 99) from generate_series(1, ${ROWS})) to stdout`;

describe.each([
  ["newest", "disable", newest],
  ["newest", "require", newest],
  ["oldest", "disable", oldest],
  ["oldest", "require", oldest],
])("with the %s pg and sslmode=%s", (_, mode, pg) => {
  /** Calls `work` within the callback of a new connection. */
  function inCallback(work) {
    const pool = new (createDriver(`${servers.main.url}?sslmode=${mode}`, { env: {}, pg }).Pool)();
    return new Promise((resolve, reject) => {
      pool.connect((error, client, release) => {
        if (error) return reject(error);
        resolve(work(client).finally(() => (release(), pool.end())));
      });
    });
  }

  test("COPY TO gives every byte", async () => {
    const path = file("copy.txt");
    await inCallback((client) => pipeline(client.query(copyTo(COPY)), createWriteStream(path)));
    expect(statSync(path).size).toBe(ROWS * 100);
  });

  test("a paused socket stays paused", async () => {
    const paused = await inCallback(async ({ connection: { stream } }) => {
      stream.pause();
      await sleep(20);
      const result = stream.isPaused();
      stream.resume();
      return result;
    });
    expect(paused).toBe(true);
  });
});
