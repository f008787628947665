import type { SelectStmt } from "libpg-query";
import { lookUp } from "../../database/catalog.ts";
import { as, each, search, words } from "../../syntax.ts";
import { aggregatesHere } from "../expressions/call.ts";
import { oneOf } from "../expressions/casts.ts";
import { factsWhen } from "../expressions/conditions.ts";
import { overloadsOf } from "../expressions/operation.ts";
import { assuming, settle, type Scope } from "../scope.ts";
import { UNKNOWN, type Rows, type Value } from "../value.ts";
import { analyzeFrom } from "./from.ts";
import { applyGrouping } from "./grouping.ts";
import { evaluateList, evaluateTargets, expandTargets } from "./targets.ts";

export function analyzeSelect(statement: SelectStmt, scope: Scope): Rows {
  const analyze = statement.larg ? setOperation : statement.valuesLists ? values : simpleSelect;
  const { columns, nonEmpty } = analyze(statement, scope);
  const { limitCount, limitOffset } = statement;
  const keepsRow = !limitOffset && (!limitCount || !!as("A_Const", limitCount)?.ival?.ival);
  return { columns, nonEmpty: nonEmpty && keepsRow };
}

function setOperation({ op, larg = {}, rarg = {} }: SelectStmt, scope: Scope): Rows {
  const left = scope.rules.statement({ SelectStmt: larg }, scope);
  const right = scope.rules.statement({ SelectStmt: rarg }, scope);
  const combine = (first: Value, second: Value): Value => {
    if (op === "SETOP_UNION") return oneOf(scope.catalog, [first, second]);
    if (op === "SETOP_INTERSECT") return oneOf(scope.catalog, [first, second], "some");
    return oneOf(scope.catalog, [first, { ...first, type: second.type }]);
  };
  return {
    columns: left.columns.map(({ name, value }, index) => ({
      name,
      value: combine(value, right.columns[index]?.value ?? UNKNOWN),
    })),
    nonEmpty: op === "SETOP_UNION" && (left.nonEmpty || right.nonEmpty),
  };
}

function values({ valuesLists }: SelectStmt, scope: Scope): Rows {
  const rows = each("List", valuesLists).map(({ items }) => evaluateList(items, scope));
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
  const { whereClause, groupClause, havingClause, targetList, sortClause } = statement;
  const sources = analyzeFrom(statement.fromClause, outer);
  const slots = sources.flatMap((source) => source.slots);
  const from: Scope = { ...outer, sources };
  if (from.mode !== "written") settle(slots, factsWhen("true", whereClause, from));

  const targets = expandTargets(targetList, from);
  const clauses = [
    targetList,
    sortClause,
    statement.distinctClause,
    groupClause,
    statement.windowClause,
  ];
  const calls = search("FuncCall", clauses, "SelectStmt");
  const setCalls =
    calls.filter((call) => overloadsOf(call, from).some((f) => f.returnsSet)).length +
    search("A_Expr", clauses, "SelectStmt").filter(({ name }) =>
      lookUp(from.catalog.operators, words(name)).some((operator) => operator.returnsSet),
    ).length;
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

  const aggregated = calls.some((call) => {
    const overloads = overloadsOf(call, from);
    const isAggregate = overloads.length > 0 && overloads.every((f) => f.aggregate);
    return isAggregate && !call.over && aggregatesHere(call, from);
  });
  const hasInput = !whereClause && sources.every((source) => source.nonEmpty);
  const loses = havingClause ?? statement.lockingClause;
  return {
    columns: evaluateTargets(targets, kept),
    nonEmpty: (hasInput || (aggregated && !groupClause)) && !loses && setCalls === 0,
  };
}
