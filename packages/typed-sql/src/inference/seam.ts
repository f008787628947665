// SQL nests both ways: a statement holds expressions, and an expression holds statements. Every step
// down into a child node passes through here, to the rules that `infer.ts` put in the scope. So the
// files import one way: `statements/`, then `expressions/`, then this one.
import type { Node } from "libpg-query";
import type { Scope } from "./scope.ts";
import { Opaque, type Rows, type Value } from "./value.ts";

export function evaluate(node: Node | undefined, scope: Scope): Value {
  return scope.rules.expression(node, scope);
}

export function evaluateAll(nodes: Node[] | undefined, scope: Scope): Value[] {
  return (nodes ?? []).map((node) => scope.rules.expression(node, scope));
}

/** Undefined where the subquery cannot be followed, which need not spoil the query around it. */
export function subqueryRows(query: Node | undefined, scope: Scope): Rows | undefined {
  try {
    return scope.rules.statement(query, scope);
  } catch (error) {
    // A RangeError is a stack overflow, on an expression thousands of levels deep.
    if (error instanceof Opaque || error instanceof RangeError) return undefined;
    throw error;
  }
}
