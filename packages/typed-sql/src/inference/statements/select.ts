import type { Node, SelectStmt } from "libpg-query";
import { lookUp } from "../../database/catalog.ts";
import { as, each, search, words } from "../../syntax.ts";
import { aggregatesHere } from "../expressions/call.ts";
import { oneOf } from "../expressions/casts.ts";
import { factsWhen } from "../expressions/conditions.ts";
import { isAggregate, overloadsOf } from "../expressions/operation.ts";
import { assuming, settle, type Scope } from "../scope.ts";
import { UNKNOWN, type Rows, type Value } from "../value.ts";
import { analyzeFrom } from "./from.ts";
import { applyGrouping } from "./grouping.ts";
import { evaluateList, evaluateTargets, expandTargets } from "./targets.ts";
import { recordTests } from "./tested-parameters.ts";

export function analyzeSelect(statement: SelectStmt, scope: Scope): Rows {
  const { columns, nonEmpty } = unlimited(statement, scope);
  const { limitCount, limitOffset } = statement;
  const keepsRow = !limitOffset && (!limitCount || !!as("A_Const", limitCount)?.ival?.ival);
  return { columns, nonEmpty: nonEmpty && keepsRow };
}

function unlimited(statement: SelectStmt, scope: Scope): Rows {
  if (statement.larg) return setOperation(statement, scope);
  if (statement.valuesLists) return values(statement, scope);
  return simpleSelect(statement, scope);
}

function setOperation(statement: SelectStmt, scope: Scope): Rows {
  const { op, larg = {}, rarg = {}, limitCount, limitOffset } = statement;
  recordTests({ limitCount, limitOffset }, scope);
  const left = scope.rules.statement({ SelectStmt: larg }, scope);
  const right = scope.rules.statement({ SelectStmt: rarg }, scope);
  const combine = (first: Value, second: Value): Value => {
    if (op === "SETOP_UNION") return oneOf(scope.catalog, [first, second]);
    if (op === "SETOP_INTERSECT") return oneOf(scope.catalog, [first, second], "some");
    return oneOf(scope.catalog, [first, { ...first, type: second.type }]);
  };
  return {
    columns: left.columns.map((first, index) => {
      const second = right.columns[index];
      const value = combine(first.value, second?.value ?? UNKNOWN);
      // The two rows may span different columns, so finding one proves nothing more.
      return { ...first, value, ifFound: (first.ifFound ?? second?.ifFound) && value };
    }),
    nonEmpty: op === "SETOP_UNION" && (left.nonEmpty || right.nonEmpty),
  };
}

function values(statement: SelectStmt, scope: Scope): Rows {
  recordTests(statement, scope);
  const rows = each("List", statement.valuesLists).map(({ items }) => evaluateList(items, scope));
  const columns = (rows[0] ?? []).map((_, index) => ({
    name: `column${index + 1}`,
    value: oneOf(
      scope.catalog,
      rows.map((row) => row[index] ?? UNKNOWN),
    ),
  }));
  return { columns, nonEmpty: true };
}

/** Reads the clauses in the order in which they take effect. */
function simpleSelect(statement: SelectStmt, outer: Scope): Rows {
  const { whereClause, groupClause, havingClause, targetList } = statement;
  const sources = analyzeFrom(statement.fromClause, outer);
  const slots = sources.flatMap((source) => source.slots);
  const from: Scope = { ...outer, sources };
  if (from.mode !== "written") settle(slots, factsWhen("true", whereClause, from));

  const targets = expandTargets(targetList, from);
  const setCalls = countSetCalls(statement, from);
  const scope: Scope = {
    ...from,
    select: {
      ...applyGrouping(groupClause, targets, from),
      windows: each("WindowDef", statement.windowClause),
      padded: setCalls > 1,
    },
  };
  // HAVING speaks of groups, so it is assumed and not settled: aggregates still see every row.
  const kept = assuming(scope, factsWhen("true", havingClause, scope));

  recordTests(statement, from);
  const hasInput = !whereClause && sources.every((source) => source.nonEmpty);
  const loses = havingClause ?? statement.lockingClause;
  return {
    columns: evaluateTargets(targets, kept),
    nonEmpty: (hasInput || isOneGroup(statement, from)) && !loses && setCalls === 0,
  };
}

/** The clauses that are computed along with the select list. */
function outputClauses(statement: SelectStmt): (Node[] | undefined)[] {
  const { targetList, sortClause, distinctClause, groupClause, windowClause } = statement;
  return [targetList, sortClause, distinctClause, groupClause, windowClause];
}

/** How many functions and operators in the output may return a set. */
function countSetCalls(statement: SelectStmt, scope: Scope): number {
  const clauses = outputClauses(statement);
  const functions = search("FuncCall", clauses, "SelectStmt").map((call) =>
    overloadsOf(call, scope),
  );
  const operators = search("A_Expr", clauses, "SelectStmt").map(({ name }) =>
    lookUp(scope.catalog.operators, words(name)),
  );
  return [...functions, ...operators].filter((overloads) =>
    overloads.some((overload) => overload.returnsSet),
  ).length;
}

/** An aggregate without GROUP BY gives a row even for no input. */
function isOneGroup(statement: SelectStmt, scope: Scope): boolean {
  if (statement.groupClause) return false;
  return search("FuncCall", outputClauses(statement), "SelectStmt").some(
    (call) => isAggregate(call, scope) && !call.over && aggregatesHere(call, scope),
  );
}
