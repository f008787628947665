import { expect, test } from "vitest";
import { loadCatalog } from "../../database/load-catalog.ts";
import { startWorkbench } from "../../testing/project.ts";
import { guaranteeOf, NULLING_CASTS, UNBOUNDED_FIELDS } from "./builtins.ts";

// The tables are claims about PostgreSQL, so the server is asked to refute them with edge values.

const NUMBERS = ["0", "1", "-1", "3"];
const TIMES = ["infinity", "-infinity", "2024-02-29"];
const JSONS = ["null", "{}", "[]", '{"a": null}', "[null]", "1"];
const SAMPLES = {
  bool: ["t", "f"],
  int2: NUMBERS,
  int4: NUMBERS,
  int8: NUMBERS,
  oid: ["0"],
  money: NUMBERS,
  float4: [...NUMBERS, "NaN", "inf"],
  float8: [...NUMBERS, "NaN", "inf"],
  numeric: [...NUMBERS, "NaN", "inf"],
  text: ["", "a", "(b)?", "month", "UTC"],
  name: ["", "a"],
  bpchar: ["", "a"],
  varchar: ["", "a"],
  char: ["", "a"],
  bytea: ["", "a"],
  bit: ["", "1"],
  varbit: ["", "1"],
  date: TIMES,
  timestamp: TIMES,
  timestamptz: TIMES,
  time: ["00:00"],
  timetz: ["00:00+01"],
  interval: ["0", "1 day", "infinity"],
  json: JSONS,
  jsonb: JSONS,
  jsonpath: ["$.a", "strict $.a > 1"],
  _text: ["{}", "{a}", "{NULL}"],
  _int4: ["{}", "{1}", "{NULL}"],
  _float8: ["{}", "{NULL}"],
  int4range: ["empty", "(,)", "[1,2)"],
  int4multirange: ["{}", "{(,)}"],
  inet: ["::1", "10.0.0.0/8"],
  cidr: ["10.0.0.0/8"],
  tsvector: ["", "a"],
  tsquery: ["", "a"],
  regconfig: ["simple"],
  uuid: ["00000000-0000-0000-0000-000000000000"],
};
const STAND_INS = [
  [/multirange$/, "int4multirange"],
  [/range$/, "int4range"],
  [/(?<!non)array$/, "_int4"],
  [/./, "int4"],
];

const { db } = await startWorkbench(`
  create function gives_null(query text) returns bool language plpgsql as $$
  declare found_null bool;
  begin
    execute format('select bool_or(x is not distinct from null) from (select %s as x) q', query)
      into found_null;
    return found_null;
  exception when others then return null;
  end $$;
  set statement_timeout = '30s'`);
const catalog = await loadCatalog(db, []);

function samplesOf({ name }) {
  const type = name.startsWith("any") ? STAND_INS.find(([pattern]) => pattern.test(name))[1] : name;
  return (SAMPLES[type] ?? []).map((text) => `'${text}'::pg_catalog."${type}"`);
}

function combinations([first, ...rest]) {
  return first ? combinations(rest).flatMap((tail) => first.map((head) => [head, ...tail])) : [[]];
}

async function ask(expressions) {
  const { rows } = await db.query("select e, gives_null(e) as answer from unnest($1::text[]) e", [
    expressions,
  ]);
  return {
    ran: rows.filter(({ answer }) => answer === false).length,
    nulls: rows.filter(({ answer }) => answer).map(({ e }) => e),
  };
}

function callsOf(routines, spell) {
  return [...routines.values()].flat().flatMap((routine) => {
    const guarantee = guaranteeOf(routine);
    if (!guarantee || routine.inputs.length > 4 || /^(extract|date_part)$/.test(routine.name))
      return [];
    const choices = routine.inputs.map((type, index) => {
      // A series up to infinity never ends.
      const samples = samplesOf(type).filter((s) => !routine.returnsSet || !s.includes("inf"));
      const mayBeNull = guarantee === "always" || (guarantee !== "every" && index > 0);
      return mayBeNull
        ? [...samples, ...samples.slice(0, 1).map((s) => s.replace(/'.*'/, "null"))]
        : samples;
    });
    return combinations(choices).flatMap((args) => spell(routine.name, args));
  });
}

test("functions keep their guarantees", async () => {
  const { ran, nulls } = await ask(
    callsOf(catalog.functions, (name, args) =>
      ["", " over ()"].map((over) => `"${name}"(${args})${over}`),
    ),
  );
  expect(nulls).toEqual([]);
  expect(ran).toBeGreaterThan(5000);
});

test("operators keep their guarantees", async () => {
  const { ran, nulls } = await ask(
    callsOf(catalog.operators, (name, args) => `${args.at(-2) ?? ""} ${name} ${args.at(-1)}`),
  );
  expect(nulls).toEqual([]);
  expect(ran).toBeGreaterThan(5000);
});

test("the casts that give NULL are those listed", async () => {
  const found = {};
  for (const { source, target } of [...catalog.casts.values()].flat()) {
    const { nulls } = await ask(
      samplesOf(source).map((value) => `${value}::pg_catalog."${target.name}"`),
    );
    if (nulls.length > 0) (found[source.name] ??= new Set()).add(target.name);
  }
  const listed = Object.entries(NULLING_CASTS).map(([source, targets]) => [
    source,
    new Set(targets),
  ]);
  expect(found).toEqual(Object.fromEntries(listed));
});

test("the unbounded fields of an infinite time are not NULL", async () => {
  const times = ["date", "timestamp", "timestamptz", "interval"].flatMap((name) =>
    samplesOf({ name }),
  );
  const calls = combinations([["pg_catalog.extract", "date_part"], [...UNBOUNDED_FIELDS], times]);
  const { ran, nulls } = await ask(
    calls.map(([name, field, time]) => `${name}('${field}', ${time})`),
  );
  expect(nulls).toEqual([]);
  expect(ran).toBeGreaterThan(100);
});
