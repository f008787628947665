import type { ArrayShape } from "./codegen/codecs.ts";
import { columnProblems } from "./column-problems.ts";
import type { Catalog, Type } from "./database/catalog.ts";
import type { Description } from "./database/describe.ts";
import { infer, type Inference, type Shape } from "./inference/infer.ts";
import { nameParameters } from "./parameter-names.ts";
import type { Findings, Problem } from "./problem.ts";
import { inDraft } from "./queries/draft.ts";
import { readsRows } from "./queries/kinds.ts";
import { findOddSpace } from "./queries/odd-space.ts";
import type { Query } from "./queries/query.ts";

/** A parameter of a generated function, or a property of its rows. */
export interface Member extends ArrayShape {
  name: string;
  type: Type;
  nullable: boolean;
}

export interface Input extends Member {
  /** It is a property of one object, and not an argument of its own. */
  named: boolean;
}

export interface Column extends Member {
  /** The server's name for it, with any `!` or `?`. */
  label: string;
}

export interface Members {
  /** In the order of their numbers. */
  parameters: Input[];
  columns: Column[];
}

export interface Signature extends Members {
  query: Query;
  /** With null only for the parameters that are plainly tested, or written to a nullable column. */
  narrow?: Members;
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
    marked: query.draft.named.filter(({ nullable }) => nullable).map(({ number }) => number),
    columns: description.columns.map(({ name, type }) => ({ name, type: typeOf(type) })),
  };
  const members = membersOf(query, shape, catalog);
  findings.problems.push(...columnProblems(query, members.columns));
  for (const warning of warningsOf(query, members.columns)) findings.warn(warning);
  // Programs written for the first release rely on the narrow types, and call only such functions.
  const positional = query.gives === "result" && query.draft.named.length === 0;
  if (!positional || shape.parameters.length === 0) return { query, ...members };
  const narrow = membersOf(query, { ...shape, plainTestsOnly: true }, catalog);
  return { query, ...members, narrow };
}

/** The function that is named after the query's file, if it has one whose columns have names. */
export function formerSignatureOf(
  query: Query,
  description: Description,
  catalog: Catalog,
): Signature[] {
  if (!query.formerName) return [];
  const comment = [...query.comment, `@deprecated Named after its file. Use ${query.name}.`];
  const former: Query = { ...query, name: query.formerName, gives: "result", comment };
  const findings: Findings = { problems: [], warn: () => undefined };
  const signature = signatureOf(former, description, catalog, findings);
  return findings.problems.length === 0 ? [signature] : [];
}

function membersOf(query: Query, shape: Shape, catalog: Catalog): Members {
  const inferred = infer(query.statement, shape, catalog);
  return {
    parameters: inputsOf(query, shape, inferred),
    columns: readsRows(query.gives) ? columnsOf(shape, inferred) : [],
  };
}

function inputsOf(query: Query, shape: Shape, { parameters }: Inference): Input[] {
  const names = nameParameters(
    query,
    parameters.map(({ column }) => column),
  );
  return parameters.map((parameter, index) => ({
    ...parameter,
    name: names[index] ?? "",
    named: query.draft.named.some(({ number }) => number === index + 1),
    type: shape.parameters[index] as Type,
  }));
}

function columnsOf(shape: Shape, inferred: Inference): Column[] {
  return shape.columns.map(({ name: label, type }, index) => {
    const { notNull = false, elementsNotNull, dimensions = 1 } = inferred.columns[index] ?? {};
    const name = label.replace(/[!?]$/, "");
    const nullable = name === label ? !notNull : label.endsWith("?");
    return { name, label, type, nullable, elementsNullable: !elementsNotNull, dimensions };
  });
}

/** What is likely a slip, in a query that works. */
function warningsOf({ name, gives, draft, start }: Query, columns: Column[]): Problem[] {
  const oddSpace = findOddSpace(draft.section);
  const warnings = oddSpace ? [oddSpace] : [];
  if (columns.length === 0 && (gives === "row" || gives === "rows")) {
    const message = `${name} is to give rows, but its statement has no columns`;
    warnings.push({ message, ...inDraft(draft, start), hint: "Add RETURNING, or make it :exec" });
  }
  return warnings;
}
