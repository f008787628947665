import type { Node } from "libpg-query";
import { collect, search, type Kind } from "../syntax.ts";

/** `IS TRUE` and `IS FALSE` are left out: they only filter, as WHERE does. */
const PASSED_BY_NULL = ["IS_NOT_TRUE", "IS_NOT_FALSE", "IS_UNKNOWN", "IS_NOT_UNKNOWN"];

/** What a tree gives to `is null`, `coalesce` and `is distinct from`, but not inside a `fence`. */
export function plainlyTestedIn(tree: unknown, fence?: Kind): (Node | undefined)[] {
  return [
    ...search("NullTest", tree, fence).map(({ arg }) => arg),
    ...search("CoalesceExpr", tree, fence).flatMap(({ args = [] }) => args.slice(0, -1)),
    ...search("A_Expr", tree, fence)
      .filter(({ kind }) => kind === "AEXPR_DISTINCT" || kind === "AEXPR_NOT_DISTINCT")
      .flatMap(({ lexpr, rexpr }) => [lexpr, rexpr]),
  ];
}

/** Those, and the other expressions for whose NULL the tree has a meaning. */
export function testedIn(tree: unknown, fence?: Kind): (Node | undefined)[] {
  return [
    ...plainlyTestedIn(tree, fence),
    ...search("BooleanTest", tree, fence)
      .filter(({ booltesttype = "" }) => PASSED_BY_NULL.includes(booltesttype))
      .map(({ arg }) => arg),
    // NULL stands for no limit, and for no offset.
    ...limitsIn(tree, fence),
    ...(collect("limitOffset", tree, fence) as Node[]),
  ];
}

export function limitsIn(tree: unknown, fence?: Kind): Node[] {
  return collect("limitCount", tree, fence) as Node[];
}
