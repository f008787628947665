import type { A_Expr, Node } from "libpg-query";
import { baseOf, type Routine } from "../database/catalog.ts";
import { as, words } from "../syntax.ts";
import { apply } from "./call.ts";
import { oneOf } from "./casts.ts";
import { evaluate, evaluateAll, plain } from "./expression.ts";
import { operatorsFor } from "./overloads.ts";
import type { Scope } from "./scope.ts";
import { isRow, isUntyped, UNKNOWN, type Value } from "./value.ts";

/** One use of an operator: the candidates, and the operands. */
export interface Operation {
  routines: Routine[];
  operands: Value[];
}

export function operation(name: string[], operands: Value[], scope: Scope): Operation {
  const types = operands.map((operand) => operand.type);
  // Row constructors are compared field by field, so (1, null) = (1, 2) is NULL.
  const ofRows = types.some((type) => type && isRow(type) && type.kind === "p");
  return { routines: ofRows ? [] : operatorsFor(scope.catalog, name, types), operands };
}

/** The operators that an expression comes down to: `a between b and c` is `a >= b`, `a <= c`. */
export function operationsOf(node: A_Expr, scope: Scope): Operation[] {
  const name = words(node.name);
  const left = evaluateAll(node.lexpr && [node.lexpr], scope);
  const list = evaluateAll(as("List", node.rexpr)?.items, scope);
  const against = (right: Value, operator = name): Operation =>
    operation(operator, [...left, right], scope);
  if (node.kind?.includes("BETWEEN")) {
    const operators = node.kind.includes("NOT") ? ["<", ">"] : [">=", "<="];
    return list.flatMap((bound) => operators.map((operator) => against(bound, [operator])));
  }
  if (node.kind === "AEXPR_IN") {
    // The server may first bring the list to one type.
    const { type } = oneOf(scope.catalog, [...left, ...list]);
    return list.flatMap((item) => [against(item), against({ ...item, type })]);
  }
  const right = evaluate(node.rexpr, scope);
  if (node.kind !== "AEXPR_OP_ANY" && node.kind !== "AEXPR_OP_ALL") return [against(right)];
  const type = isUntyped(right.type) ? right.type : right.type?.element;
  const notNull = right.notNull && right.elementsNotNull === true;
  return [against({ notNull, type: type && baseOf(type) })];
}

export function evaluateOperator(node: A_Expr, scope: Scope): Value {
  if (node.kind === "AEXPR_NULLIF") {
    const [left = UNKNOWN, right = UNKNOWN] = [node.lexpr, node.rexpr].map((side) =>
      evaluate(side, scope),
    );
    // The comparison may widen the type.
    const same =
      left.type === oneOf(scope.catalog, [left, right]).type && left.type?.name !== "varchar";
    return { ...left, notNull: false, type: same ? left.type : undefined, attribute: undefined };
  }
  const operations = operationsOf(node, scope);
  if (node.kind === "AEXPR_DISTINCT" || node.kind === "AEXPR_NOT_DISTINCT") {
    const builtin = operations.every(({ routines }) =>
      routines.every((routine) => routine.builtin),
    );
    return plain(scope, "bool", builtin);
  }
  const results = operations.map(({ routines, operands }) => apply(routines, operands, scope));
  if (/^AEXPR_(OP|LIKE|ILIKE|SIMILAR)$/.test(node.kind ?? "")) return results[0] ?? UNKNOWN;
  return plain(
    scope,
    "bool",
    results.every((result) => result.notNull),
  );
}

/** `left = any (subquery)` and its kin, where `item` is the subquery's column. */
export function compare(
  name: Node[] | undefined,
  left: Node | undefined,
  item: Value,
  scope: Scope,
): Value {
  const { routines, operands } = operation(
    name ? words(name) : ["="],
    [evaluate(left, scope), item],
    scope,
  );
  return apply(routines, operands, scope);
}
