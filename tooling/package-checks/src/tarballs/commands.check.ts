import { join } from "node:path";
import { expect, test } from "vitest";
import { expectWorkingCommand } from "../command.ts";
import { installTarballs } from "../consumer.ts";
import { useServer } from "../server.ts";
import { ROOT } from "../workspace.ts";

const server = useServer();

test("@x/cli gives a working connstr", async () => {
  await expectWorkingCommand(await installTarballs("@x/cli"), server().url);
});

test("@x/typed-sql writes a function that compiles and runs", async () => {
  const consumer = await installTarballs("@x/typed-sql");
  const env = { DATABASE_URL: server().url };
  consumer.write("src/sql/add_one.sql", "select $1::int + 1 as sum");
  await consumer.run([consumer.bin("typed-sql")], env);
  await consumer.run([consumer.bin("typed-sql"), "check"], env);

  consumer.write("schema.sql", "create extension citext;");
  const withSchema = (): Promise<string> =>
    consumer.run([consumer.bin("typed-sql"), "check", "--schema", "schema.sql"]);
  await expect(withSchema()).rejects.toThrow("npm install --save-dev @electric-sql/pglite");
  // An older line than the workspace's, since the peer's range takes any.
  await consumer.install("pg", "@types/pg", "@electric-sql/pglite@0.5.17");
  expect(await withSchema()).toContain("PostgreSQL 18");

  consumer.write(
    "src/main.mts",
    `import pg from "pg";
    import { addOne } from "./sql.js";
    const db = new pg.Pool({ connectionString: process.env.DATABASE_URL });
    const sum: number | null = (await addOne(db, 41)).rows[0].sum;
    console.log(sum);
    await db.end();`,
  );
  const tsc = join(ROOT, "node_modules/.bin/tsc");
  await consumer.run([tsc, "--strict", "--module", "node16", "--types", "node", "src/main.mts"]);
  expect(await consumer.run(["node", "src/main.mjs"], env)).toBe("42\n");
});
