import type { Node, SubLink } from "libpg-query";
import { as, kindOf, words, type Body, type Kind } from "../../syntax.ts";
import type { Scope } from "../scope.ts";
import { subqueryRows } from "../seam.ts";
import { Opaque } from "../value.ts";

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

/** The kinds whose name depends on what they hold. */
const RULES: { [K in Kind]?: (node: Body<K>, scope: Scope) => string | undefined } = {
  ColumnRef: ({ fields }) => words(fields).at(-1),
  FuncCall: ({ funcname }) => words(funcname).at(-1),
  TypeCast: ({ arg }, scope) => ownName(arg, scope),
  CollateClause: ({ arg }, scope) => ownName(arg, scope),
  CaseExpr: ({ defresult }, scope) => ownName(defresult, scope),
  A_Expr: ({ kind }) => (kind === "AEXPR_NULLIF" ? "nullif" : undefined),
  A_Indirection: ({ arg, indirection }, scope) => words(indirection).at(-1) ?? ownName(arg, scope),
  SubLink: subqueryName,
  MinMaxExpr: keywordName,
  SQLValueFunction: keywordName,
  XmlExpr: keywordName,
  JsonFuncExpr: keywordName,
};

/** The name of an unaliased column, by which an outer query can refer to it. */
export function nameOf(node: Node | undefined, scope: Scope): string {
  return ownName(node, scope) ?? fallbackName(node) ?? "?column?";
}

function ownName(node: Node | undefined, scope: Scope): string | undefined {
  const kind = kindOf(node);
  if (!kind) return undefined;
  const rule = RULES[kind] as ((body: unknown, scope: Scope) => string | undefined) | undefined;
  return rule ? rule(as(kind, node), scope) : NAMES[kind];
}

function fallbackName(node: Node | undefined): string | undefined {
  if (as("CaseExpr", node)) return "case";
  const wrapper = as("CollateClause", node) ?? as("A_Indirection", node);
  return wrapper ? fallbackName(wrapper.arg) : words(as("TypeCast", node)?.typeName?.names).at(-1);
}

function subqueryName({ subLinkType, subselect }: SubLink, scope: Scope): string | undefined {
  if (subLinkType === "EXISTS_SUBLINK") return "exists";
  if (subLinkType === "ARRAY_SUBLINK") return "array";
  if (subLinkType !== "EXPR_SUBLINK") return undefined;
  const name = subqueryRows(subselect, scope)?.columns[0]?.name;
  if (name === undefined) throw new Opaque();
  return name;
}

/** `IS_GREATEST`, `SVFOP_LOCALTIME_N` and `JSON_VALUE_OP` are named for the word in the middle. */
function keywordName({ op }: { op?: string }): string | undefined {
  if (op === "IS_DOCUMENT") return undefined;
  return op?.replace(/^(IS|SVFOP)_|_(N|OP)$/g, "").toLowerCase();
}
