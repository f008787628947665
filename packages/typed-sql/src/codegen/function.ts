import { capitalize, isIdentifier } from "../names.ts";
import type { Column, Member, Signature } from "../signature.ts";
import { withNull, type Conversion } from "./codecs.ts";
import { docComment, stringLiteral, templateLiteral } from "./literals.ts";
import type { Helper } from "./runtime.ts";

const WIDTH = 100;

/** A query's row type and function. The helpers that they need are added to `used`. */
export function emitQuery({ query, parameters, columns }: Signature, used: Set<Helper>): string {
  const row = `${capitalize(query.name)}Row`;
  const inputs = parameters.map(inputOf);
  const outputs = columns.map(outputOf);
  for (const helper of [...inputs, ...outputs].flatMap(({ helpers }) => helpers)) used.add(helper);

  const declared = ["db: Db", ...inputs.map(({ name, type }) => `${name}: ${type}`)];
  const values = inputs.map(({ code }) => code);
  return [
    ...declareType(row, outputs),
    "",
    ...docComment(query.comment),
    list("", `export async function ${query.name}(`, declared, `): Promise<Result<${row}>> {`),
    `  const sql = ${templateLiteral(query.sql)};`,
    ...(inputs.length > 0 ? [list("  ", "const values = [", values, "];")] : []),
    `  return $run<${row}>(db, sql, ${inputs.length > 0 ? "values" : "[]"}, ${readRow(outputs)});`,
    "}",
  ].join("\n");
}

/** A parameter or a column, with the code that converts it. */
interface Item extends Conversion {
  name: string;
}

function inputOf({ name, codec, nullable }: Member): Item {
  const { type, code, helpers } = withNull(codec.write, nullable);
  return {
    name,
    type,
    code: `$parameter("${name}", ${name}, ${code})`,
    helpers: ["$parameter", ...helpers],
  };
}

function outputOf({ name, label, codec, nullable }: Column): Item {
  const { type, code, helpers } = withNull(codec.read, nullable);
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

/** On one line if it fits, or else with a line for each item. */
function list(indent: string, open: string, items: string[], close: string): string {
  const line = `${indent}${open}${items.join(", ")}${close}`;
  if (line.length <= WIDTH) return line;
  return [open, ...items.map((item) => `  ${item},`), close]
    .map((part) => indent + part)
    .join("\n");
}
