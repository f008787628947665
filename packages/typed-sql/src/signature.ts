import type { Node } from "libpg-query";
import { codecFor, type Codec } from "./codegen/codecs.ts";
import type { Catalog, Type } from "./database/catalog.ts";
import type { Description } from "./database/describe.ts";
import { infer } from "./inference/infer.ts";
import { nameParameters } from "./parameter-names.ts";
import type { Problem } from "./problem.ts";
import { indexOfByte, type Query } from "./queries/query.ts";
import { as, each, search } from "./syntax.ts";

/** A parameter of a generated function, or a property of its rows. */
export interface Member {
  name: string;
  codec: Codec;
  nullable: boolean;
}

export interface Column extends Member {
  /** The server's name for it, with any `!` or `?`. */
  label: string;
}

export interface Signature {
  query: Query;
  parameters: Member[];
  columns: Column[];
}

/** Joins what the server says of a query with what can be inferred. */
export function signatureOf(
  query: Query,
  description: Description,
  catalog: Catalog,
  problems: Problem[],
): Signature {
  const { path, text, statement } = query;
  const typeOf = (oid: number): Type => catalog.types.get(oid) as Type;
  const shape = {
    parameters: description.parameters.map(typeOf),
    marked: [],
    columns: description.columns.map(({ name, type }) => ({ name, type: typeOf(type) })),
  };
  const inferred = infer(statement, shape, catalog);
  const report = (message: string, location: number | undefined, hint: string): never[] => {
    const index = location === undefined ? query.start : indexOfByte(text, location);
    problems.push({ message, path, place: { text, index }, hint });
    return [];
  };

  const names = nameParameters(
    statement,
    inferred.parameters.map(({ column }) => column),
  );
  const parameters = inferred.parameters.flatMap((parameter, index): Member[] => {
    const type = shape.parameters[index] as Type;
    const codec = codecFor(type, parameter);
    if (codec) return [{ name: names[index] ?? "", codec, nullable: parameter.nullable }];
    const label = `$${index + 1}`;
    return report(
      `Parameter ${label} has the type ${type.display}, which is not supported`,
      search("ParamRef", statement).find(({ number }) => number === index + 1)?.location,
      `Pass it as text: ${label}::text::${type.display}`,
    );
  });

  const seen = new Set<string>();
  const columns = shape.columns.flatMap(({ name: label, type }, index) => {
    const location = columnLocation(statement, index, shape.columns.length);
    const name = label.replace(/[!?]$/, "");
    if (label === "?column?" || name === "") {
      return report(`Column ${index + 1} has no name`, location, "Give it one with AS");
    }
    if (seen.has(name)) {
      return report(
        `Two columns are named "${name}"`,
        location,
        "Rename one with AS, or leave it out",
      );
    }
    seen.add(name);
    const { notNull = false, elementsNotNull, dimensions = 1 } = inferred.columns[index] ?? {};
    const codec = codecFor(type, { dimensions, elementsNullable: !elementsNotNull });
    if (codec)
      return [{ name, label, codec, nullable: name === label ? !notNull : label.endsWith("?") }];
    return report(
      `Column "${name}" has the type ${type.display}, which is not supported`,
      location,
      "Cast it with ::text, or wrap it in to_jsonb(…)",
    );
  });
  return { query, parameters, columns };
}

/** The place of the select-list item that gives a column. Between two stars, it is the first star. */
function columnLocation(statement: Node, index: number, total: number): number | undefined {
  let select = as("SelectStmt", statement);
  while (select?.larg) select = select.larg;
  const write =
    as("InsertStmt", statement) ??
    as("UpdateStmt", statement) ??
    as("DeleteStmt", statement) ??
    as("MergeStmt", statement);
  const items = each("ResTarget", select?.targetList ?? write?.returningClause?.exprs);
  const stars = items.map(({ val }) => search("A_Star", val, "SelectStmt").length > 0);
  const [first, last] = [stars.indexOf(true), stars.lastIndexOf(true)];
  if (first < 0 || index < first) return items[index]?.location;
  const fromEnd = items.length - (total - index);
  return items[fromEnd >= last ? fromEnd : first]?.location;
}
