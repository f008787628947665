import type { Node } from "libpg-query";
import { as, kindOf, search, words } from "../../syntax.ts";
import { isAggregate } from "../expressions/operation.ts";
import { findField, findSlot, type Gap, type Scope, type Slot } from "../scope.ts";
import type { Target } from "./targets.ts";

type Grouping = Pick<NonNullable<Scope["select"]>, "grouped" | "groupingGaps" | "mayBeLeftOut">;
/** Something to group by: a column, or any other expression. */
type Key = Slot | Node;

/** The keys in an item of GROUP BY. */
interface Survey {
  all: Key[];
  /** Those that are in each of its sets. */
  always: Key[];
  /** One of its sets has no key. */
  empty: boolean;
}

/** Gives a gap to each column that some grouping set leaves out. */
export function applyGrouping(clause: Node[] = [], targets: Target[], scope: Scope): Grouping {
  const items = clause.map((item) => survey(item, targets, scope));
  const always = new Set(items.flatMap((item) => item.always));
  const optional = items.flatMap((item) => item.all).filter((key) => !always.has(key));
  const expressions = optional.filter((key): key is Node => !("gaps" in key));
  // An expression may be a column in disguise, such as a cast to the column's own type.
  const mentioned = search("ColumnRef", expressions).map((name) => findSlot(scope, name));
  const leftOut = [...optional.filter((key) => "gaps" in key), ...mentioned];
  return {
    grouped: items.some((item) => !item.empty),
    groupingGaps: openGaps(leftOut, always, scope),
    mayBeLeftOut: (node) => expressions.some((key) => mayEqual(node, key, scope)),
  };
}

function survey(node: Node, targets: Target[], scope: Scope): Survey {
  const set = as("GroupingSet", node);
  const row = as("RowExpr", node);
  const list = row?.row_format === "COERCE_IMPLICIT_CAST" ? row.args : undefined;
  if (!set && !list) {
    const key = keyOf(node, targets, scope);
    return { all: [key], always: [key], empty: false };
  }
  const parts = (list ?? set?.content ?? []).map((part) => survey(part, targets, scope));
  const all = parts.flatMap((part) => part.all);
  if (list) return { all, always: all, empty: false };
  if (set?.kind !== "GROUPING_SET_SETS") return { all, always: [], empty: true };
  const always = all.filter((key) => parts.every((part) => part.always.includes(key)));
  return { all, always, empty: parts.some((part) => part.empty) };
}

function keyOf(node: Node, targets: Target[], scope: Scope): Key {
  const target = targetNamedBy(node, targets, scope);
  if (target && "slot" in target) return target.slot;
  const expression = target?.node ?? node;
  return "ColumnRef" in expression ? findSlot(scope, expression.ColumnRef) : expression;
}

/** A USING column and the columns that it stands for are left out together. */
function openGaps(leftOut: Slot[], always: Set<Key>, scope: Scope): Set<Gap> {
  const origins = new Set(leftOut.flatMap(originsOf));
  const gaps = new Set<Gap>();
  for (const slot of new Set([...leftOut, ...scope.sources.flatMap((source) => source.slots)])) {
    if (always.has(slot) || !originsOf(slot).some((origin) => origins.has(origin))) continue;
    const gap: Gap = {};
    slot.gaps = [...slot.gaps, gap];
    gaps.add(gap);
  }
  return gaps;
}

/** `GROUP BY 2`, or an alias that no input column has. */
function targetNamedBy(node: Node, targets: Target[], scope: Scope): Target | undefined {
  const position = as("A_Const", node)?.ival?.ival;
  if (position) return targets[position - 1];
  const [name, ...rest] = words(as("ColumnRef", node)?.fields);
  if (rest.length > 0 || findField(scope.sources, name)) return undefined;
  return targets.find((target) => target.name === name);
}

function originsOf(slot: Slot): Slot[] {
  return slot.merges?.flatMap(originsOf) ?? [slot];
}

/**
 * The server compares expressions after it has resolved names and casts, so two that are spelled
 * differently can be the same. This only rules out those that cannot.
 */
function mayEqual(node: Node, key: Node, scope: Scope): boolean {
  const kind = kindOf(node);
  if (kind === "ColumnRef" || kind === "GroupingFunc") return false;
  if ((kind === "CoalesceExpr" || kind === "CaseExpr") && search(kind, key).length === 0)
    return false;
  const hasColumns = (tree: Node): boolean => search("ColumnRef", tree).length > 0;
  const aggregates = search("FuncCall", node, "SelectStmt").some(
    (call) => call.over ?? isAggregate(call, scope),
  );
  const asksGrouping = search("GroupingFunc", node, "SelectStmt").length > 0;
  return !aggregates && !asksGrouping && hasColumns(node) === hasColumns(key);
}
