import type { Node } from "libpg-query";
import { baseOf } from "../../database/catalog.ts";
import { as, each, kindOf, words, type Kind } from "../../syntax.ts";
import { findTable, isStar, read, slotOf, type Scope, type Slot } from "../scope.ts";
import { evaluate, subqueryRows } from "../seam.ts";
import { Opaque, type Output, type Value } from "../value.ts";

/** An item of a select list: an expression, or a column that `*` stands for. */
export type Target = { name: string } & ({ node: Node } | { slot: Slot });

/** The names that the server gives to unaliased expressions of these kinds. */
const NAMES: Partial<Record<Kind, string>> = {
  A_ArrayExpr: "array",
  CoalesceExpr: "coalesce",
  GroupingFunc: "grouping",
  JsonArrayAgg: "json_arrayagg",
  JsonArrayConstructor: "json_array",
  JsonArrayQueryConstructor: "json_array",
  JsonObjectAgg: "json_objectagg",
  JsonObjectConstructor: "json_object",
  JsonParseExpr: "json",
  JsonScalarExpr: "json_scalar",
  JsonSerializeExpr: "json_serialize",
  MergeSupportFunc: "merge_action",
  RowExpr: "row",
  XmlSerialize: "xmlserialize",
};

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

/** The name of an unaliased column, by which an outer query can refer to it. */
export function nameOf(node: Node | undefined, scope: Scope): string {
  const fallback = (node: Node | undefined): string | undefined => {
    if (as("CaseExpr", node)) return "case";
    const collated = as("CollateClause", node) ?? as("A_Indirection", node);
    return collated ? fallback(collated.arg) : words(as("TypeCast", node)?.typeName?.names).at(-1);
  };
  return ownName(node, scope) ?? fallback(node) ?? "?column?";
}

function ownName(node: Node | undefined, scope: Scope): string | undefined {
  if (!node) return undefined;
  if ("ColumnRef" in node) return words(node.ColumnRef.fields).at(-1);
  if ("FuncCall" in node) return words(node.FuncCall.funcname).at(-1);
  if ("TypeCast" in node) return ownName(node.TypeCast.arg, scope);
  if ("CollateClause" in node) return ownName(node.CollateClause.arg, scope);
  if ("CaseExpr" in node) return ownName(node.CaseExpr.defresult, scope);
  if ("A_Expr" in node) return node.A_Expr.kind === "AEXPR_NULLIF" ? "nullif" : undefined;
  if ("A_Indirection" in node) {
    return words(node.A_Indirection.indirection).at(-1) ?? ownName(node.A_Indirection.arg, scope);
  }
  if ("SubLink" in node) {
    const { subLinkType, subselect } = node.SubLink;
    if (subLinkType !== "EXPR_SUBLINK")
      return /^(EXISTS|ARRAY)/.exec(subLinkType ?? "")?.[0].toLowerCase();
    const name = subqueryRows(subselect, scope)?.columns[0]?.name;
    if (name === undefined) throw new Opaque();
    return name;
  }
  const keyword =
    as("MinMaxExpr", node) ??
    as("SQLValueFunction", node) ??
    as("XmlExpr", node) ??
    as("JsonFuncExpr", node);
  if (keyword?.op === "IS_DOCUMENT") return undefined;
  const kind = kindOf(node);
  return keyword?.op?.replace(/^(IS|SVFOP)_|_(N|OP)$/g, "").toLowerCase() ?? (kind && NAMES[kind]);
}
