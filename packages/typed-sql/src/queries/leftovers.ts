import type { A_Expr, Node } from "libpg-query";
import type { Findings, Problem } from "../problem.ts";
import { as, COMPARISONS, each, search, words } from "../syntax.ts";
import { indexOfByte } from "./draft.ts";
import { findAtNames, findDottedNames, type Mention } from "./mentions.ts";
import type { Query } from "./query.ts";
import { at, type Section, type Source } from "./source.ts";

// In a file with no name line, PostgreSQL reads `@id` as the absolute value of the column `id`. So
// `delete from dev where id = @id` is valid, and deletes every row.

/** Reports each `@name` in a query. False if one is surely meant as a parameter. */
export function checkLeftovers({ draft, statement }: Query, { problems, warn }: Findings): boolean {
  // No tool writes a parameter as `@dev.id`, so that may well be meant as an absolute value.
  for (const dotted of findDottedNames(draft.section)) warn(leftover(dotted, draft.section.source));
  const found = findAtNames(draft.section);
  if (found.length === 0) return true;
  const indexes = (offsets: number[]): number[] =>
    offsets.map((offset) => indexOfByte(draft.text, offset));
  const infix = indexes(infixSigns(statement));
  const againstColumns = indexes(signsAgainstColumns(statement));
  const mentions = found.filter(({ start }) => !infix.includes(start));
  const slips = mentions.filter(({ start }) => againstColumns.includes(start));
  for (const mention of mentions) {
    const problem = leftover(mention, draft.section.source);
    if (slips.includes(mention)) problems.push(problem);
    else warn(problem);
  }
  return slips.length === 0;
}

/** The `@name` that a syntax error is about, as in `limit @limit` or `set pay=@pay`. */
export function findLeftoverAt({ place }: Problem, file: Section): Problem | undefined {
  const index = place?.index ?? Infinity;
  const mention = findAtNames(file).find(({ start, end }) => start - 1 <= index && index < end);
  return mention && leftover(mention, file.source);
}

function leftover({ name, start }: Mention, source: Source): Problem {
  return {
    message: `@${name} is no parameter in a file with no name line: PostgreSQL reads @ as absolute value`,
    ...at(source, start),
    hint: `For a parameter, write $1, or add a name line such as -- name: FindTeam :one. For an absolute value, write abs(${name})`,
  };
}

/** Between two values, as in ltree's `path @ pattern`, the sign is another operator. */
function infixSigns(statement: Node): number[] {
  return search("A_Expr", statement)
    .filter(({ name, lexpr }) => lexpr && words(name).join() === "@")
    .map(({ location = 0 }) => location);
}

/** The offset of each `@` in an expression that is compared with a column, or written to one. */
function signsAgainstColumns(statement: Node): number[] {
  const comparisons = search("A_Expr", statement).filter(isComparison);
  const values = [facingColumns(statement, comparisons), assignedIn(statement)];
  const subqueries = search("SubLink", values, "SelectStmt");
  const selected = subqueries.map(({ subselect }) => outputsOf(subselect));
  const inside = search("A_Expr", [values, selected], "SelectStmt");
  // In `id=@id` the sign is the end of the comparison's own operator.
  return [...inside, ...comparisons].flatMap(({ name, location = 0 }) => {
    const operator = words(name).join();
    return operator.endsWith("@") ? [location + operator.length - 1] : [];
  });
}

/** Each side of a comparison, an `in (select …)` or a `case x when …` whose other side has a column. */
function facingColumns(statement: Node, comparisons: A_Expr[]): unknown[] {
  const subqueries = search("SubLink", statement);
  const switches = search("CaseExpr", statement).filter(({ arg }) => arg);
  const pairs = [
    ...comparisons.map(({ lexpr, rexpr }) => [lexpr, rexpr]),
    ...subqueries.map(({ testexpr, subselect }) => [testexpr, outputsOf(subselect)]),
    ...switches.map(({ arg, args }) => [arg, each("CaseWhen", args).map(({ expr }) => expr)]),
  ];
  return pairs.flatMap(([left, right]) => [hasColumn(right) && left, hasColumn(left) && right]);
}

function isComparison({ kind, name }: A_Expr): boolean {
  const operator = words(name).at(-1) ?? "";
  return (
    kind !== "AEXPR_OP" || COMPARISONS.has(operator) || COMPARISONS.has(operator.replace(/@$/, ""))
  );
}

function hasColumn(tree: unknown): boolean {
  return search("ColumnRef", tree).length > 0;
}

function assignedIn(statement: Node): unknown[] {
  return [
    search("UpdateStmt", statement).map(({ targetList }) => targetList),
    search("MergeWhenClause", statement).map(({ targetList, values }) => [targetList, values]),
    search("InsertStmt", statement).map(({ selectStmt, onConflictClause }) => [
      outputsOf(selectStmt),
      onConflictClause?.targetList,
    ]),
  ];
}

function outputsOf(query: Node | undefined): unknown[] {
  const { targetList, valuesLists, larg, rarg } = as("SelectStmt", query) ?? {};
  if (larg && rarg) return [larg, rarg].map((side) => outputsOf({ SelectStmt: side }));
  return [targetList, valuesLists];
}
