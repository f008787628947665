import type { Node } from "libpg-query";
import { baseOf } from "../../database/catalog.ts";
import { as, each, words } from "../../syntax.ts";
import { findTable, isStar, read, slotOf, type Scope, type Slot } from "../scope.ts";
import { evaluate } from "../seam.ts";
import { Opaque, type Output, type Value } from "../value.ts";
import { nameOf } from "./column-name.ts";

/** An item of a select list: an expression, or a column that `*` stands for. */
export type Target = { name: string } & ({ node: Node } | { slot: Slot });

export function expandTargets(list: Node[] | undefined, scope: Scope): Target[] {
  return each("ResTarget", list).flatMap(({ name, val }): Target[] => {
    if (!val) throw new Opaque();
    return isStar(val) ? expandStar(val, scope) : [{ name: name ?? nameOf(val, scope), node: val }];
  });
}

export function evaluateTargets(targets: Target[], scope: Scope): Output[] {
  return targets.map((target) => ({
    name: target.name,
    value: "slot" in target ? read(target.slot, scope.facts) : evaluate(target.node, scope),
  }));
}

/** A row of VALUES, in which `t.*` stands for several values. */
export function evaluateList(nodes: Node[] | undefined, scope: Scope): Value[] {
  const list = nodes?.map((val): Node => ({ ResTarget: { val, name: "" } }));
  return evaluateTargets(expandTargets(list, scope), scope).map((output) => output.value);
}

function expandStar(node: Node, scope: Scope): Target[] {
  const selection = as("A_Indirection", node);
  if (selection) {
    const row = selection.indirection?.length === 1 ? evaluate(selection.arg, scope) : undefined;
    if (!row?.type?.attributes) throw new Opaque();
    // A value of a table's row type is not bound by the table's constraints.
    return row.type.attributes.map(({ name, type }) => ({
      name,
      slot: slotOf({ notNull: false, type: baseOf(type) }),
    }));
  }
  const path = words(as("ColumnRef", node)?.fields);
  return (path.length > 0 ? [findTable(scope, path)] : scope.sources).flatMap((columns) => {
    if (!columns || columns.open) throw new Opaque();
    return columns.fields;
  });
}
