import { join } from "node:path";
import pg from "pg";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { compile, startWorkbench } from "../testing/project.ts";

const { db, url, project } = await startWorkbench(`
  create schema other;
  create type other."Mood" as enum ('low', 'high');
  create type pair as (a int, b text);
  create domain code as varchar(3);
  create table item (id int primary key, name text not null default 'none', seen_at timestamptz, tags text[], doc jsonb);
  create table wide (
    flag bool, big int8, amount numeric(6, 2), word char(4), short varchar(3), bits bit(3), code code, bytes bytea,
    at timestamptz, day date, mood other."Mood", moods other."Mood"[], grid int[][], docs jsonb[], doc json,
    pair pair, boxes box[], letter "char"
  );
`);
beforeEach(() => db.query("truncate item, wide"));

const WIDE = {
  flag: true,
  big: 2n ** 62n,
  amount: "1.005",
  word: "ab",
  short: "abc",
  bits: "101",
  code: "xyz",
  bytes: new Uint8Array([0, 92, 34]),
  at: new Date("2024-02-03T04:05:06.789Z"),
  day: "2024-02-29",
  mood: "low",
  moods: ["high", null],
  grid: [
    [1, null],
    [3, 4],
  ],
  docs: [{ a: '"\\' }, [1]],
  doc: "NULL",
  pair: '(1,"a,b")',
  boxes: "{(1,1),(0,0);(2,2),(0,0)}",
  letter: "x",
};

const app = project({
  "src/sql/q.sql": `
    -- name: Named :copyfrom
    insert into item (id, name) values (@id, @name);
    -- name: Numbered :copyfrom
    INSERT INTO item (id, seen_at) VALUES ($1, $2);
    -- name: Mixed :copyfrom
    insert into item (id, name) values ($1, @id);
    -- name: Computed :copyfrom
    insert into item (id, name, tags, doc) values /* ( */ (@id::int, upper(@name) || '$1' || @name, '{é}', null -- )
    ) on conflict (id) do nothing;
    -- name: Wide :copyfrom
    insert into wide values (${Object.keys(WIDE).map((name) => `@${name}`)});`,
  "src/use.ts": `import { mixed, named, numbered, type Db, type NumberedParams } from "./sql";
    export async function use(db: Db, rows: readonly NumberedParams[]): Promise<number[]> {
      // @ts-expect-error Each row needs a name.
      await named(db, [{ id: 1 }]);
      return [await numbered(db, rows), await numbered(db, 1, null), await mixed(db, [{ id1: 1, id: "a" }])];
    }`,
});
const sql = await app.load();
const stored = async (columns) => (await db.query(`select ${columns} from item order by id`)).rows;
const many = (length) => Array.from({ length }, (_, id) => ({ id, name: `n${id}` }));

test("takes many rows or one, with each kind of parameter", async () => {
  expect(
    await sql.named(db, [
      { id: 1, name: 'a"\\,{}' },
      { id: 2, name: "NULL" },
    ]),
  ).toBe(2);
  expect(await sql.named(db, { id: 3, name: "" })).toBe(1);
  expect(await sql.named(db, [])).toBe(0);
  expect(await sql.numbered(db, [{ id: 4, seenAt: null }])).toBe(1);
  expect(await sql.numbered(db, 5, null)).toBe(1);
  expect(await sql.mixed(db, [{ id1: 6, id: "six" }])).toBe(1);
  expect(await sql.mixed(db, 7, { id: "seven" })).toBe(1);
  const names = (await stored("name")).map(({ name }) => name);
  expect(names).toEqual(['a"\\,{}', "NULL", "", "none", "none", "six", "seven"]);
  expect(compile([join(app.root, "src/use.ts")])).toEqual([]);
});

test("keeps expressions, constants and ON CONFLICT", async () => {
  expect(
    await sql.computed(db, [
      { id: 1, name: "a" },
      { id: 1, name: "b" },
    ]),
  ).toBe(1);
  expect(await stored("name, tags, doc")).toEqual([{ name: "A$1a", tags: ["é"], doc: null }]);
});

test("stores each type as a single insert does", async () => {
  const rows = [WIDE, Object.fromEntries(Object.keys(WIDE).map((name) => [name, null]))];
  for (const row of rows) await sql.wide(db, row);
  await sql.wide(db, rows);
  const counts = await db.query("select count(*)::int from wide group by wide::text");
  expect(counts.rows).toEqual([{ count: 2 }, { count: 2 }]);
});

test.each(["word", "short", "code"])("never cuts a long %s short", async (name) => {
  await expect(sql.wide(db, [{ ...WIDE, [name]: "abcde" }])).rejects.toThrow("too long");
});

test("goes past 65,535 values, and inserts all or none on a pool", async () => {
  const pool = new pg.Pool({ connectionString: url });
  onTestFinished(() => pool.end());
  const rows = many(70_000);
  await expect(sql.named(pool, [...rows, rows[0]])).rejects.toThrow("duplicate key");
  expect(await stored("id")).toEqual([]);
  expect(await sql.named(pool, rows)).toBe(70_000);
});

test("names the row of a bad value, and sends nothing", async () => {
  await expect(sql.named(db, [...many(2), { id: 9, name: null }])).rejects.toThrow(
    "rows[2]: Parameter name: found null",
  );
  expect(await stored("id")).toEqual([]);
});

test.each([
  "insert into item (id, name) values (@id, default)",
  "insert into item (id) values (@a), (@b)",
  "insert into item (id) select @id",
  "insert into item (id) values (@id) on conflict (id) do update set name = @name",
  "update item set name = @name",
  "insert into item (tags) values ($1)",
  "insert into item (doc) values ($1)",
])("stays one row for each call, with a warning: %s", async (text) => {
  const single = project({ "src/sql/q.sql": `-- name: Add :copyfrom\n${text}` });
  expect((await single.run()).stderr).toMatch(/^warning: add inserts one row for each call/);
  expect(single.read()).not.toContain("$isBulk");
});
