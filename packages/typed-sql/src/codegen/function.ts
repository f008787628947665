import { capitalize, isIdentifier } from "../names.ts";
import { readsRows, type Answer } from "../queries/kinds.ts";
import type { Query } from "../queries/query.ts";
import type { Column, Input, Members, Signature } from "../signature.ts";
import { codecFor, withNull, type Conversion } from "./codecs.ts";
import { Enums } from "./enums.ts";
import { docComment, stringLiteral, templateLiteral } from "./literals.ts";
import type { Helper } from "./runtime.ts";

const WIDTH = 100;

/** The argument that holds the named parameters. */
const OBJECT = "params";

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

/** A parameter or a column, with the code that converts it. */
interface Item extends Conversion {
  name: string;
}

export function typeNames({ name }: Query): Record<"row" | "rowWithNulls" | "params", string> {
  const stem = capitalize(name);
  return { row: `${stem}Row`, rowWithNulls: `${stem}RowWithNulls`, params: `${stem}Params` };
}

/** A way to call a function: its parameters, its columns, and the name of its rows' type. */
interface Call {
  inputs: (Item & { named: boolean })[];
  outputs: Item[];
  row: string;
}

/** A query's types and function. The helpers that they need are added to `used`. */
export function emitQuery(signature: Signature, enums: Enums, used: Set<Helper>): string {
  const { query } = signature;
  const { call, overloads } = callsOf(signature, enums);
  for (const { helpers } of [...call.inputs, ...call.outputs]) {
    for (const helper of helpers) used.add(helper);
  }
  const declared = overloads ?? [call];
  return [
    ...declared.flatMap((each) => emitTypes(query, each)),
    ...docComment(query.comment),
    ...(overloads ?? []).map((each) => emitHead(query, each, ";")),
    emitHead(query, call, " {"),
    ...emitBody(query, call),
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

function callOf({ parameters, columns }: Members, row: string, enums: Enums): Call {
  return {
    inputs: parameters.map((parameter) => inputOf(parameter, enums)),
    outputs: columns.map((column) => outputOf(column, enums)),
    row,
  };
}

function emitTypes(query: Query, { inputs, outputs, row }: Call): string[] {
  const named = inputs.filter((input) => input.named);
  return [
    ...(named.length > 0 ? [...declareType(typeNames(query).params, named), ""] : []),
    ...(readsRows(query.gives) ? [...declareType(row, outputs), ""] : []),
  ];
}

function emitHead(query: Query, { inputs, row }: Call, end: string): string {
  const positional = inputs.filter((input) => !input.named);
  const declared = ["db: Db", ...positional.map(({ name, type }) => `${name}: ${type}`)];
  if (positional.length < inputs.length) declared.push(`${OBJECT}: ${typeNames(query).params}`);
  const result = ENDINGS[query.gives].type(row);
  return list("", `export async function ${query.name}(`, declared, `): Promise<${result}>${end}`);
}

function emitBody(query: Query, { inputs, outputs, row }: Call): string[] {
  const values = inputs.map(({ code }) => code);
  const callee = readsRows(query.gives) ? `$run<${row}>` : "$run";
  const run = `${callee}(db, sql, ${values.length > 0 ? "values" : "[]"}, ${readRow(outputs)})`;
  return [
    `  const sql = ${templateLiteral(query.sql)};`,
    ...(values.length > 0 ? [list("  ", "const values = [", values, "];")] : []),
    `  ${ENDINGS[query.gives].body(run)}`,
  ];
}

function inputOf(input: Input, enums: Enums): Item & { named: boolean } {
  const { name, named } = input;
  const { type, code, helpers } = withNull(
    codecFor(input.type, input, enums).write,
    input.nullable,
  );
  const value = named ? propertyOf(OBJECT, name) : name;
  return {
    name,
    named,
    type,
    code: `$parameter(${stringLiteral(name)}, ${value}, ${code})`,
    helpers: ["$parameter", ...helpers],
  };
}

function outputOf(column: Column, enums: Enums): Item {
  const { name, label } = column;
  const { type, code, helpers } = withNull(
    codecFor(column.type, column, enums).read,
    column.nullable,
  );
  return {
    name,
    type,
    code: `$column(row, ${stringLiteral(label)}, ${code})`,
    helpers: ["$column", ...helpers],
  };
}

function declareType(name: string, items: Item[]): string[] {
  if (items.length === 0) return [`export type ${name} = Record<string, never>;`];
  const properties = items.map(({ name, type }) => `  ${keyOf(name)}: ${type};`);
  return [`export interface ${name} {`, ...properties, "}"];
}

function readRow(outputs: Item[]): string {
  if (outputs.length === 0) return "() => ({})";
  const properties = outputs.map(({ name, code }) => {
    // A plain `__proto__:` would set the prototype.
    const key = name === "__proto__" ? '["__proto__"]' : keyOf(name);
    return `    ${key}: ${code},`;
  });
  return ["(row) => ({", ...properties, "  })"].join("\n");
}

function keyOf(name: string): string {
  return isIdentifier(name) ? name : stringLiteral(name);
}

function propertyOf(object: string, name: string): string {
  return isIdentifier(name) ? `${object}.${name}` : `${object}[${stringLiteral(name)}]`;
}

/** On one line if it fits, or else with a line for each item. */
function list(indent: string, open: string, items: string[], close: string): string {
  const line = `${indent}${open}${items.join(", ")}${close}`;
  if (line.length <= WIDTH) return line;
  return [open, ...items.map((item) => `  ${item},`), close]
    .map((part) => indent + part)
    .join("\n");
}
