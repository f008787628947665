import type {
  DeleteStmt,
  InsertStmt,
  MergeStmt,
  Node,
  RangeVar,
  ReturningClause,
  UpdateStmt,
} from "libpg-query";
import { as, each } from "../../syntax.ts";
import { factsWhen } from "../expressions/conditions.ts";
import {
  findField,
  findTable,
  openGap,
  settle,
  sourceOf,
  type Scope,
  type Source,
} from "../scope.ts";
import { evaluate, subqueryRows } from "../seam.ts";
import type { Rows, Value } from "../value.ts";
import { analyzeFrom, analyzeSource } from "./from.ts";
import { relationTable } from "./relation.ts";
import { evaluateList, evaluateTargets, expandTargets } from "./targets.ts";
import { recordTests } from "./tested-parameters.ts";

interface Write {
  relation?: RangeVar;
  returningClause?: ReturningClause;
}

export function analyzeInsert(statement: InsertStmt, scope: Scope): Rows {
  const target = targetOf(statement, scope);
  const inserted = subqueryRows(statement.selectStmt, scope)?.columns ?? [];
  insert(
    statement.cols,
    inserted.map((column) => column.value),
    target,
    scope,
  );
  assign(statement.onConflictClause?.targetList, target, scope);
  const old = maybeMissing(targetOf(statement, scope));
  return returning(statement, { ...scope, sources: [target] }, old, target);
}

export function analyzeUpdate(statement: UpdateStmt, outer: Scope): Rows {
  const others = analyzeFrom(statement.fromClause, outer);
  const old = targetOf(statement, outer);
  const scope = filtered(statement.whereClause, { ...outer, sources: [old, ...others] });
  // WHERE describes the row as it was. SET or a trigger may have changed any of it.
  const updated = targetOf(statement, outer);
  assign(statement.targetList, updated, scope);
  return returning(statement, { ...outer, sources: [updated, ...others] }, old, updated);
}

export function analyzeDelete(statement: DeleteStmt, outer: Scope): Rows {
  const old = targetOf(statement, outer);
  const sources = [old, ...analyzeFrom(statement.usingClause, outer)];
  const scope = filtered(statement.whereClause, { ...outer, sources });
  return returning(statement, scope, old, maybeMissing(targetOf(statement, outer)));
}

export function analyzeMerge(statement: MergeStmt, outer: Scope): Rows {
  const source = analyzeSource(statement.sourceRelation, outer, []);
  const target = targetOf(statement, outer);
  const scope = { ...outer, sources: [source, target] };
  const actions = each("MergeWhenClause", statement.mergeWhenClauses).filter(
    (action) => action.commandType !== "CMD_NOTHING",
  );
  for (const { commandType, targetList, values } of actions) {
    if (commandType !== "CMD_INSERT") assign(targetList, target, scope);
    else insert(targetList, evaluateList(values, { ...outer, sources: [source] }), target, scope);
  }
  if (actions.some((action) => action.matchKind === "MERGE_WHEN_NOT_MATCHED_BY_SOURCE"))
    openGap(source);
  const [old, updated] = [targetOf(statement, outer), targetOf(statement, outer)];
  const does = (command: string): boolean =>
    actions.some((action) => action.commandType === command);
  const noOld = does("CMD_INSERT") ? openGap(old) : undefined;
  if (does("CMD_DELETE")) openGap(updated, noOld);
  return returning(statement, scope, old, updated);
}

function targetOf({ relation = {} }: Write, scope: Scope): Source {
  return sourceOf(relationTable(relation, { ...scope, mode: "written" }));
}

function maybeMissing(source: Source): Source {
  openGap(source);
  return source;
}

function filtered(condition: Node | undefined, scope: Scope): Scope {
  const [target, ...others] = scope.sources;
  const narrowed = target?.tables[0]?.indirect ? others : scope.sources;
  settle(
    narrowed.flatMap((source) => source.slots),
    factsWhen("true", condition, scope),
  );
  return scope;
}

/** The last step of every write. */
function returning(statement: Write, scope: Scope, old: Source, updated: Source): Rows {
  recordTests(statement, scope);
  const { returningClause } = statement;
  const options = each("ReturningOption", returningClause?.options);
  const versions = Object.entries({ old, new: updated }).flatMap(([word, source]): Source[] => {
    const alias = options.find(({ option }) => option?.endsWith(word.toUpperCase()))?.value;
    // A table of that name hides OLD or NEW.
    if (!alias && findTable(scope, [word])) return [];
    const tables = source.tables.map((table) => ({
      ...table,
      name: alias ?? word,
      schema: undefined,
    }));
    return [{ ...source, tables, fields: [], hidden: [] }];
  });
  // An alias may be the other's word, as in `with (new as old)`.
  if (options.some(({ value }) => value === "old")) versions.reverse();
  const visible = { ...scope, sources: [...scope.sources, ...versions] };
  const columns = evaluateTargets(expandTargets(returningClause?.exprs, visible), visible);
  return { columns, nonEmpty: false };
}

function insert(columns: Node[] | undefined, values: Value[], target: Source, scope: Scope): void {
  const names = columns
    ? each("ResTarget", columns).map(({ name, indirection }) => (indirection ? undefined : name))
    : target.fields.map((field) => field.name);
  values.forEach((value, index) => write(names[index], value, target, scope));
}

/** `set a = …, (b, c) = (…)`. */
function assign(list: Node[] | undefined, target: Source, scope: Scope): void {
  for (const { name, val, indirection } of each("ResTarget", list)) {
    if (indirection) continue;
    const { source, colno = 0 } = as("MultiAssignRef", val) ?? {};
    const subquery = as("SubLink", source)?.subselect;
    const value = subquery
      ? subqueryRows(subquery, scope)?.columns[colno - 1]?.value
      : evaluate(as("RowExpr", source)?.args?.[colno - 1] ?? val, scope);
    if (value) write(name, value, target, scope);
  }
}

function write(name: string | undefined, value: Value, target: Source, scope: Scope): void {
  const column = findField([target], name)?.slot.value.attribute;
  if (column) scope.parameters.write(value, column);
}
