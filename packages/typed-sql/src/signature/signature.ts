import type { ArrayShape } from "../codegen/codecs.ts";
import type { Catalog, Type } from "../database/catalog.ts";
import type { Description } from "../database/session.ts";
import { infer, type Inference, type Shape } from "../inference/infer.ts";
import type { Parameter } from "../inference/parameters.ts";
import { unreported, type Findings } from "../problem.ts";
import type { NamedParameter } from "../queries/draft.ts";
import { readsRows } from "../queries/kinds.ts";
import type { Query } from "../queries/query.ts";
import { bulkSqlOf } from "./bulk-sql.ts";
import { checkQuery } from "./checks.ts";
import { nameParameters } from "./parameter-names.ts";
import { layOutRow, type RowLayout } from "./row.ts";

/** A parameter of a generated function, or a property of its rows. */
export interface Member extends ArrayShape {
  name: string;
  type: Type;
  nullable: boolean;
}

export interface Input extends Member, Parameter {
  /** Set if it is a property of one object, and not an argument of its own. */
  named?: NamedParameter;
}

export interface Members extends RowLayout {
  /** In the order of their numbers. */
  parameters: Input[];
}

export interface Signature extends Members {
  query: Query;
  /** With null only for the parameters that are plainly tested, or written to a nullable column. */
  narrow?: Members;
  /** The statement that inserts many rows at once. */
  bulkSql?: string;
}

/** Joins what the server says of a query with what can be inferred. */
export function signatureOf(
  query: Query,
  description: Description,
  catalog: Catalog,
  findings: Findings,
): Signature {
  const typeOf = (oid: number): Type => catalog.types.get(oid) as Type;
  const shape: Shape = {
    parameters: description.parameters.map(typeOf),
    marked: new Map(query.draft.named.flatMap(markOf)),
    columns: description.columns.map(({ name, type }) => ({ name, type: typeOf(type) })),
  };
  const members = membersOf(query, shape, catalog, findings);
  checkQuery(query, members, findings);
  const signature = { query, ...members, bulkSql: bulkSqlOf(query, shape.parameters, findings) };
  // Programs written for the first release rely on the narrow types, and call only such functions.
  const positional = query.gives === "result" && query.draft.named.length === 0;
  if (!positional || shape.parameters.length === 0) return signature;
  const narrow = membersOf(query, { ...shape, plainTestsOnly: true }, catalog, unreported());
  return { ...signature, narrow };
}

/** The function that is named after the query's file, if it has one whose columns have names. */
export function formerSignatureOf(
  query: Query,
  description: Description,
  catalog: Catalog,
): Signature[] {
  const { formerName: name } = query;
  if (!name) return [];
  const comment = [...query.comment, `@deprecated Named after its file. Use ${query.name}.`];
  const former: Query = { ...query, name, gives: "result", comment, bulk: undefined };
  const signature = signatureOf(former, description, catalog, unreported());
  return signature.properties.some(({ renamed }) => renamed) ? [] : [signature];
}

function markOf({ number, marks }: NamedParameter): [number, boolean][] {
  if (marks.includes("takes null")) return [[number, true]];
  return marks.includes("refuses null") ? [[number, false]] : [];
}

function membersOf(query: Query, shape: Shape, catalog: Catalog, findings: Findings): Members {
  const inferred = infer(query.statement, shape, catalog);
  const parameters = inputsOf(query, shape, inferred);
  if (!readsRows(query.gives))
    return { parameters, sql: query.sql, properties: [], repeats: false };
  return { parameters, ...layOutRow(query, shape, inferred, findings) };
}

function inputsOf(query: Query, shape: Shape, { parameters }: Inference): Input[] {
  const names = nameParameters(
    query,
    parameters.map(({ column }) => column),
  );
  return parameters.map((parameter, index) => ({
    ...parameter,
    name: names[index] ?? "",
    named: query.draft.named.find(({ number }) => number === index + 1),
    type: shape.parameters[index] as Type,
  }));
}
