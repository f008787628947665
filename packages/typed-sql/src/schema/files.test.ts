import { describe, expect, test } from "vitest";
import { projectMaker } from "../testing/project.ts";
import { findSchemaFiles } from "./files.ts";
import { readSteps } from "./script.ts";

const project = projectMaker();
const journal = (...tags) => JSON.stringify({ entries: tags.map((tag) => ({ tag })) });

// The files that run, in order; those that do not; and what each holds.
test.each([
  [
    "goose",
    "2_b.sql 10_a.sql 20250101000000_c.sql",
    "seed.sql 3_x_test.go embed.go old/1_a.sql",
    "-- +goose Up",
  ],
  ["golang-migrate", "2_b.up.sql 10_a.up.sql", "2_b.down.sql 3_c.sql", ""],
  ["dbmate", "10_a.sql 2_b.sql 3.sql", "schema.sql", "\uFEFF--migrate:up transaction:false\r\n"],
  [
    "Prisma",
    "0_init/migration.sql 10_a/migration.sql 2_b/migration.sql",
    "2_b/down.sql seed.sql",
    "",
  ],
  [
    "Drizzle",
    "0001_b.sql 0000_a.sql",
    "0002_dropped.sql meta/_journal.json",
    `\uFEFF${journal("0001_b", "0000_a")}`,
  ],
  [
    "Flyway",
    "beforeMigrate.sql V1.sql V1.2__b.sql z/V1_10__a.sql V02__c.sql R__a_z.sql R__aB.sql afterMigrate__x.sql",
    "U1.2__b.sql afterMigrateError.sql Views.sql",
    "",
  ],
  [
    "Flyway with a baseline",
    "B2__all.sql V2.1__c.sql R__a.sql",
    "B1__all.sql V1__a.sql V2.0__b.sql",
    "",
  ],
  [
    "no tool",
    "2-b.sql 10-a.sql job.sql job_queue.sql v2.sql v10.sql",
    "job.down.sql README.md",
    "",
  ],
])("a folder of %s runs in its order", (_, run, others, text) => {
  const names = `${run} ${others}`.split(" ");
  const { root } = project(Object.fromEntries(names.map((name) => [`db/${name}`, text])));
  const problems = [];
  expect(findSchemaFiles(root, ["db"], problems)).toEqual(
    run.split(" ").map((name) => `db/${name}`),
  );
  expect(problems).toEqual([]);
});

test("named files run as given, once, and without down files", () => {
  const given = ["b.sql", "1_a.down.sql", "U1__a.sql", "a.sql", "b.sql"];
  expect(findSchemaFiles(project({}).root, given, [])).toEqual(["b.sql", "a.sql"]);
});

describe("the statements of a file", () => {
  const ATOMIC =
    "create function f() returns int begin atomic select case when true then 1 end; end";
  const RULE = "create rule r as on insert to t do (notify a; notify b)";
  test.each([
    ["-- +goose Up\na;\n-- +goose down\nb 'open", ["a"]],
    ["-- +goose StatementBegin\na\n-- +goose StatementEnd\nb", ["a", "b"]],
    [
      "-- migrate:up\na\n-- migrate:down\nb;\n-- migrate:up transaction:false\nc;\n--migrate:down x:y\nd",
      ["a", "c"],
    ],
    ["-- +migrate Up\na;\n-- +migrate Down\nb;", ["a"]],
    ["a;\n---- create above / drop below ----\nb;", ["a"]],
    ["a;--> statement-breakpoint\nb\n--> statement-breakpoint\nc", ["a", "b", "c"]],
    ["\\restrict 1a'\na;\n\\connect shop\nb;\n\\unrestrict 1a'\n", ["a", "b"]],
    ["COPY t (a) FROM stdin;\nit's; 1x\n\\.\na;", ["a"]],
    ["a ';' \";\" $x$;$x$ /* ; */ é; -- ;\n;b -- c", ["a ';' \";\" $x$;$x$ /* ; */ é", "b"]],
    [`begin; ${ATOMIC}; ${RULE}; end;`, ["begin", ATOMIC, RULE, "end"]],
    ["-- Name: t; Type: TABLE\na;\n-- name: Find :one\nselect @id;", ["a"]],
    ["a; b 'open; c", ["a", "b 'open; c"]],
    ["-- Nothing yet\n", []],
  ])("%j", async (text, expected) => {
    const steps = await readSteps({ path: "a.sql", text });
    expect(steps.map(({ sql }) => sql)).toEqual(expected);
    expect(steps.map(({ start, sql }) => text.slice(start, start + sql.length))).toEqual(expected);
  });
});

describe("before PGlite starts", () => {
  const files = {
    "src/sql/a.sql": "select 1 as a",
    "go/1_a.sql": "-- +goose Up",
    "go/2_fill.go":
      "package migrations\n\nfunc init() {\n\tgoose.AddMigrationContext(up, nil)\n}\n",
    "merged/meta/_journal.json": "<<<<<<< HEAD",
    "lost/meta/_journal.json": journal("0000_gone"),
    "prisma/migrations/0_init/migration.sql": "",
  };
  test.each([
    [
      "--schema go",
      1,
      /^error: A migration in Go cannot be run\n {2}go\/2_fill.go:4:2\n[^]*use a real server/,
    ],
    [
      "--schema merged",
      1,
      /^error: Drizzle's journal cannot be read\n {2}merged\/meta\/_journal.json/,
    ],
    ["--schema lost", 1, /^error: Cannot read this path \(ENOENT\)\n {2}lost\/0000_gone.sql/],
    [
      "--schema=prisma",
      1,
      /^error: No migrations or .sql files were found in this folder\n {2}prisma/,
    ],
    ["--schema", 2, /^error: --schema needs a path/],
    ["--schema go db.sql", 2, /^error: "db.sql" is not a file or folder/],
    ["--schema go --wach", 2, /^error: "--wach" is not an option/],
    ["--schema postgres://app:hunter2@db.example.com/shop", 2, /^error: An argument is not a file/],
  ])("%s is refused", async (words, code, stderr) => {
    expect(await project(files).run(words.split(" "))).toEqual({
      code,
      stdout: "",
      stderr: expect.stringMatching(stderr),
    });
  });
});
