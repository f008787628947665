import type { Node } from "libpg-query";
import type { Problem } from "./problem.ts";
import { indexOfByte, inDraft } from "./queries/draft.ts";
import type { Query } from "./queries/query.ts";
import { as, each, search } from "./syntax.ts";

/** Each column needs a name of its own, to be a property. */
export function columnProblems(
  { statement, draft, start }: Query,
  columns: { name: string; label: string }[],
): Problem[] {
  return columns.flatMap(({ name, label }, index) => {
    const report = (message: string, hint: string): Problem => {
      const offset = columnLocation(statement, index, columns.length);
      const place = offset === undefined ? start : indexOfByte(draft.text, offset);
      return { message, ...inDraft(draft, place), hint };
    };
    if (label === "?column?" || name === "") {
      return report(`Column ${index + 1} has no name`, "Give it one with AS");
    }
    if (columns.findIndex((column) => column.name === name) === index) return [];
    return report(`Two columns are named "${name}"`, "Rename one with AS, or leave it out");
  });
}

/** The place of the select-list item that gives a column. Between two stars, it is the first star. */
function columnLocation(statement: Node, index: number, total: number): number | undefined {
  const items = each("ResTarget", outputList(statement));
  const stars = items.map(({ val }) => search("A_Star", val, "SelectStmt").length > 0);
  const [first, last] = [stars.indexOf(true), stars.lastIndexOf(true)];
  if (first < 0 || index < first) return items[index]?.location;
  const fromEnd = items.length - (total - index);
  return items[fromEnd >= last ? fromEnd : first]?.location;
}

function outputList(statement: Node): Node[] | undefined {
  let select = as("SelectStmt", statement);
  while (select?.larg) select = select.larg;
  const write =
    as("InsertStmt", statement) ??
    as("UpdateStmt", statement) ??
    as("DeleteStmt", statement) ??
    as("MergeStmt", statement);
  return select?.targetList ?? write?.returningClause?.exprs;
}
