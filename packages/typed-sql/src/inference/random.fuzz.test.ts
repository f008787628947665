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

/** Parameters for two of the constants. `@two` takes null only where the query tests it. */
function withParameters(sql) {
  return sql.replace(/\b2\b(?! following)/g, "@two::int").replaceAll("null::int", "@absent?::int");
}

const STYLES = {
  plain: (sql) => sql,
  named: (sql, i) => `-- name: Q${i} :execresult\n${withParameters(sql)}`,
};

async function runs(sql) {
  try {
    return await undone(() => db.query(sql));
  } catch (error) {
    if (error instanceof pg.DatabaseError) return false;
    throw new Error(`The server went away during: ${sql}`, { cause: error });
  }
}

test.each(Object.keys(STYLES))(
  "no %s query gives NULL in a column typed non-null",
  async (style) => {
    const [stream] = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), 1);
    const dice = (sides) => stream.next().value % sides;
    // Each statement is run on the server, so even a long run stays at this many.
    const total = Math.min(fc.readConfigureGlobal().numRuns / 2, 5000);
    const unsound = [];
    const seen = { queries: 0, nonNull: 0, nulls: 0, tested: 0 };

    for (let done = 0; done < total; done += BATCH) {
      const queries = [];
      for (let i = 0; i < BATCH; i++) {
        const sql = randomQuery(dice);
        if (await runs(sql)) queries.push(sql);
      }
      const files = queries.map((sql, i) => [`src/sql/q${i}.sql`, STYLES[style](sql, i)]);
      const app = project(Object.fromEntries(files));
      const functions = await app.load();
      const code = app.read();
      seen.queries += queries.length;
      seen.nonNull += code.match(/^ {2}[abc]: number;/gm).length;
      for (const [i, sql] of queries.entries()) {
        const tested = new RegExp(`Q${i}Params \\{[^}]*two: number \\| null`).test(code);
        seen.tested += Number(tested);
        try {
          const params = { two: tested ? null : 2, absent: null };
          const { rows } = await undone(() => functions[`q${i}`](db, params));
          seen.nulls += ["a", "b", "c"].filter((name) =>
            rows.some((row) => row[name] === null),
          ).length;
        } catch (error) {
          unsound.push(`${error.message}: ${STYLES[style](sql, i)}`);
        }
      }
    }

    expect(unsound.sort((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);
    // Neither calling everything nullable nor rows without NULLs may pass.
    expect(seen.queries).toBeGreaterThan(total * 0.8);
    expect(seen.nonNull).toBeGreaterThan(seen.queries / 2);
    expect(seen.nulls).toBeGreaterThan(seen.queries / 2);
    expect(seen.tested > seen.queries / 10).toBe(style === "named");
  },
);
