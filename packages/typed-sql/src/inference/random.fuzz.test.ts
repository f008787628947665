import fc from "fast-check";
import pg from "pg";
import { expect, test } from "vitest";
import { startWorkbench } from "../testing/project.ts";
import { RANDOM_SCHEMA, randomQuery } from "../testing/random-query.ts";

const { db, project } = await startWorkbench(RANDOM_SCHEMA);
const BATCH = 500;

async function undone(action) {
  await db.query("begin");
  return action().finally(() => db.query("rollback"));
}

async function runs(sql) {
  try {
    return await undone(() => db.query(sql));
  } catch (error) {
    if (error instanceof pg.DatabaseError) return false;
    throw new Error(`The server went away during: ${sql}`, { cause: error });
  }
}

test("no random query gives NULL in a column typed non-null", async () => {
  const [stream] = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), 1);
  const dice = (sides) => stream.next().value % sides;
  // Each statement is run on the server, so even a long run stays at this many.
  const total = Math.min(fc.readConfigureGlobal().numRuns, 5000);
  const unsound = [];
  const seen = { queries: 0, nonNull: 0, nulls: 0 };

  for (let done = 0; done < total; done += BATCH) {
    const queries = [];
    for (let i = 0; i < BATCH; i++) {
      const sql = randomQuery(dice);
      if (await runs(sql)) queries.push(sql);
    }
    const app = project(Object.fromEntries(queries.map((sql, i) => [`src/sql/q${i}.sql`, sql])));
    const functions = await app.load();
    seen.queries += queries.length;
    seen.nonNull += app.read().match(/^ {2}[abc]: number;/gm).length;
    for (const [i, sql] of queries.entries()) {
      try {
        const { rows } = await undone(() => functions[`q${i}`](db));
        seen.nulls += ["a", "b", "c"].filter((name) =>
          rows.some((row) => row[name] === null),
        ).length;
      } catch (error) {
        unsound.push(`${error.message}: ${sql}`);
      }
    }
  }

  expect(unsound.sort((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);
  // Neither calling everything nullable nor rows without NULLs may pass.
  expect(seen.queries).toBeGreaterThan(total * 0.8);
  expect(seen.nonNull).toBeGreaterThan(seen.queries / 2);
  expect(seen.nulls).toBeGreaterThan(seen.queries / 2);
});
