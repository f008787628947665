import { readsRows, type Answer } from "../queries/kinds.ts";
import type { Query } from "../queries/query.ts";
import type { Members, Signature } from "../signature/signature.ts";
import type { Enums } from "./enums.ts";
import { docComment, templateLiteral } from "./literals.ts";
import {
  declareType,
  indent,
  inputOf,
  OBJECT,
  objectLiteral,
  outputOf,
  propertyOf,
  typeNames,
  type InputItem,
  type Item,
} from "./members.ts";
import type { Helper } from "./runtime.ts";

const WIDTH = 100;

const BULK_HELPERS: Helper[] = ["$isBulk", "$writeRows", "$writeArray"];

interface Ending {
  /** The function's type, given that of a row. */
  type: (row: string) => string;
  /** Its last statement, given the call that runs the query. */
  body: (run: string) => string;
}

const ENDINGS: Record<Answer, Ending> = {
  row: { type: (row) => `${row} | null`, body: (run) => `return (await ${run}).rows[0] ?? null;` },
  rows: { type: (row) => `${row}[]`, body: (run) => `return (await ${run}).rows;` },
  count: { type: () => "number", body: (run) => `return (await ${run}).rowCount;` },
  nothing: { type: () => "void", body: (run) => `await ${run};` },
  result: { type: (row) => `Result<${row}>`, body: (run) => `return ${run};` },
};

/** A way to call a function: its parameters, its columns, and the name of its rows' type. */
interface Call {
  inputs: InputItem[];
  outputs: Item[];
  row: string;
}

/** A query's types and function. The helpers that they need are added to `used`. */
export function emitQuery(signature: Signature, enums: Enums, used: Set<Helper>): string {
  const { query, bulkSql } = signature;
  const { call, overloads } = callsOf(signature, enums);
  const helpers = [...call.inputs, ...call.outputs].flatMap((item) => item.helpers);
  for (const helper of [runnerOf(signature), ...helpers, ...(bulkSql ? BULK_HELPERS : [])])
    used.add(helper);
  if (bulkSql) return emitBulk(signature, bulkSql, call).join("\n");

  const head = (each: Call, end: string): string =>
    emitHead(query, argumentsOf(query, each), each.row, end);
  return [
    ...(overloads ?? [call]).flatMap((each) => emitTypes(query, each)),
    ...docComment(query.comment),
    ...(overloads ?? []).map((each) => head(each, ";")),
    head(call, " {"),
    ...emitBody(signature, call),
    "}",
  ].join("\n");
}

/** Where a null argument would show in the rows, callers who pass none get rows without it. */
function callsOf(signature: Signature, enums: Enums): { call: Call; overloads?: Call[] } {
  const { row, rowWithNulls } = typeNames(signature.query);
  const call = callOf(signature, row, enums);
  const narrow = callOf(signature.narrow ?? signature, row, enums);
  if (narrow.outputs.every(({ type }, index) => type === call.outputs[index]?.type))
    return { call };
  const wide = { ...call, row: rowWithNulls };
  return { call: wide, overloads: [narrow, wide] };
}

function callOf({ parameters, properties }: Members, row: string, enums: Enums): Call {
  return {
    inputs: parameters.map((parameter) => inputOf(parameter, enums)),
    outputs: properties.map((property) => outputOf(property, enums)),
    row,
  };
}

function runnerOf({ repeats }: Signature): Helper {
  return repeats ? "$runByPlace" : "$run";
}

function emitTypes(query: Query, { inputs, outputs, row }: Call): string[] {
  const named = inputs.filter((input) => input.named);
  return [
    ...(named.length > 0 ? [declareType(typeNames(query).params, named), ""] : []),
    ...(readsRows(query.gives) ? [declareType(row, outputs), ""] : []),
  ];
}

/** Those after `db`. */
function argumentsOf(query: Query, { inputs }: Call): string[] {
  const positional = inputs.filter((input) => !input.named);
  const declared = positional.map(({ name, type }) => `${name}: ${type}`);
  if (positional.length < inputs.length) declared.push(`${OBJECT}: ${typeNames(query).params}`);
  return declared;
}

function emitHead(query: Query, declared: string[], row: string, end: string): string {
  const close = `): Promise<${ENDINGS[query.gives].type(row)}>${end}`;
  return list(
    "",
    `export async function ${query.name}(`,
    ["db: Db | PGliteDb", ...declared],
    close,
  );
}

function emitBody(signature: Signature, { inputs, outputs, row }: Call): string[] {
  const { gives } = signature.query;
  const values = inputs.map(({ code }) => code);
  const callee = runnerOf(signature) + (readsRows(gives) ? `<${row}>` : "");
  const read = `(${outputs.length > 0 ? "row" : ""}) => (${objectLiteral(outputs)})`;
  return [
    `  const sql = ${templateLiteral(signature.sql)};`,
    ...(values.length > 0 ? [list("  ", "const values = [", values, "];")] : []),
    indent(
      ENDINGS[gives].body(`${callee}(db, sql, ${values.length > 0 ? "values" : "[]"}, ${read})`),
    ),
  ];
}

/** A function that takes many rows, or one. That one comes last, where `Parameters<…>` finds it. */
function emitBulk({ query, sql }: Signature, bulkSql: string, call: Call): string[] {
  const { inputs } = call;
  const positional = inputs.filter((input) => !input.named);
  const hasNamed = positional.length < inputs.length;
  // With both kinds of parameter, the usual name is taken by the type of the named ones.
  const item = typeNames(query)[hasNamed && positional.length > 0 ? "row" : "params"];
  const [many, one] = [[`rows: readonly ${item}[]`], argumentsOf(query, call)];
  const fromRow = [
    ...positional.map(({ name }) => propertyOf("row", name)),
    ...(hasNamed ? ["row"] : []),
  ];
  const finish = (values: string): string =>
    ENDINGS.count.body(`$run(db, sql, ${values}, () => ({}))`);
  return [
    ...emitTypes(query, call),
    ...(positional.length > 0 ? [declareType(item, inputs), ""] : []),
    ...[many, one].flatMap((each) => [
      ...docComment(query.comment),
      emitHead(query, each, "", ";"),
    ]),
    emitHead(query, [`...given: [${many.join(", ")}] | [${one.join(", ")}]`], "", " {"),
    list("  ", "const write = (", one, ") =>"),
    list(
      "    ",
      "[",
      inputs.map(({ code }) => code),
      "];",
    ),
    "  if ($isBulk(given)) {",
    `    const sql = ${templateLiteral(bulkSql)};`,
    list(
      "    ",
      `const values = $writeRows(given[0], ${inputs.length}, (row) => write(`,
      fromRow,
      "));",
    ),
    `    ${finish("values")}`,
    "  }",
    `  const sql = ${templateLiteral(sql)};`,
    `  ${finish("write(...given)")}`,
    "}",
  ];
}

/** On one line if it fits, or else with a line for each item. A rest parameter takes no comma. */
function list(margin: string, open: string, items: string[], close: string): string {
  const line = `${margin}${open}${items.join(", ")}${close}`;
  if (line.length <= WIDTH) return line;
  const lines = items.map((item) => (item.startsWith("...") ? `  ${item}` : `  ${item},`));
  return [open, ...lines, close].map((part) => margin + part).join("\n");
}
