import type {
  A_Expr,
  BoolExpr,
  BooleanTest,
  FuncCall,
  Node,
  NullTest,
  SubLink,
  TypeCast,
} from "libpg-query";
import { baseOf } from "../../database/catalog.ts";
import { as } from "../../syntax.ts";
import { findSlot, findType, type Facts, type Scope } from "../scope.ts";
import { evaluate, subqueryRows } from "../seam.ts";
import { UNKNOWN } from "../value.ts";
import { mayCastCustom, typed } from "./casts.ts";
import { isStrict, operationsOf, resolveCall, subqueryOperation } from "./operation.ts";

type Outcome = "true" | "false" | "not true" | "not false";

const NONE: Facts = new Set();

const OPPOSITE: Record<Outcome, Outcome> = {
  true: "false",
  false: "true",
  "not true": "not false",
  "not false": "not true",
};

/** What a passing `IS TRUE` or the like says of its operand, and what a failing one says. */
const BOOLEAN_TESTS: Partial<Record<string, [Outcome, Outcome]>> = {
  IS_TRUE: ["true", "not true"],
  IS_NOT_TRUE: ["not true", "true"],
  IS_FALSE: ["false", "not false"],
  IS_NOT_FALSE: ["not false", "false"],
};

/** What follows from a condition having this outcome. */
export function factsWhen(outcome: Outcome, node: Node | undefined, scope: Scope): Facts {
  if (!node || scope.select?.mayBeLeftOut(node)) return NONE;
  // For tests that are never NULL, "not false" is "true".
  const passed = outcome === "true" || outcome === "not false";
  if ("BoolExpr" in node) return connective(outcome, passed, node.BoolExpr, scope);
  if ("NullTest" in node) return factsOfNullTest(node.NullTest, passed, scope);
  if ("BooleanTest" in node) return factsOfBooleanTest(node.BooleanTest, passed, scope);
  if (outcome !== "true" && outcome !== "false") return NONE;
  if ("A_Expr" in node) return factsOfOperator(node.A_Expr, scope, passed);
  if ("SubLink" in node && passed) return factsOfMatch(node.SubLink, scope);
  return factsOfValue(node, scope);
}

function factsOfNullTest({ arg, nulltesttype }: NullTest, passed: boolean, scope: Scope): Facts {
  return passed === (nulltesttype === "IS_NOT_NULL") ? factsOfValue(arg, scope) : NONE;
}

function factsOfBooleanTest(test: BooleanTest, passed: boolean, scope: Scope): Facts {
  const inner = BOOLEAN_TESTS[test.booltesttype ?? ""]?.[passed ? 0 : 1];
  return inner ? factsWhen(inner, test.arg, scope) : NONE;
}

/** What follows from `x in (subquery)` being true. */
function factsOfMatch(link: SubLink, scope: Scope): Facts {
  if (link.subLinkType !== "ANY_SUBLINK") return NONE;
  const column = subqueryRows(link.subselect, scope)?.columns[0];
  const item = typed(scope.catalog, column?.value ?? UNKNOWN);
  const strict = isStrict(subqueryOperation(link, item, scope), scope);
  return strict ? factsOfValue(link.testexpr, scope) : NONE;
}

function connective(outcome: Outcome, passed: boolean, node: BoolExpr, scope: Scope): Facts {
  const { boolop, args = [] } = node;
  if (boolop === "NOT_EXPR") return factsWhen(OPPOSITE[outcome], args[0], scope);
  const parts = args.map((arg) => factsWhen(outcome, arg, scope));
  if (passed === (boolop === "AND_EXPR")) return union(parts);
  return new Set([...union(parts)].filter((fact) => parts.every((part) => part.has(fact))));
}

/** What follows from an expression not being NULL. */
function factsOfValue(node: Node | undefined, scope: Scope): Facts {
  if (!node || scope.select?.mayBeLeftOut(node)) return NONE;
  if ("ColumnRef" in node) {
    const slot = findSlot(scope, node.ColumnRef);
    return new Set([slot, ...slot.gaps]);
  }
  if ("A_Expr" in node) return factsOfOperator(node.A_Expr, scope);
  if ("CollateClause" in node) return factsOfValue(node.CollateClause.arg, scope);
  if ("TypeCast" in node) return factsOfCast(node.TypeCast, scope);
  if ("FuncCall" in node) return factsOfCall(node.FuncCall, scope);
  return NONE;
}

function factsOfCast({ arg, typeName }: TypeCast, scope: Scope): Facts {
  const source = evaluate(arg, scope).type;
  const target = findType(typeName, scope);
  const custom = mayCastCustom(scope.catalog, source, target && baseOf(target));
  return custom ? NONE : factsOfValue(arg, scope);
}

function factsOfCall(call: FuncCall, scope: Scope): Facts {
  if (call.over) return NONE;
  const { routines, args } = resolveCall(call, scope);
  return isStrict({ routines, operands: args }, scope) ? factsOfAll(call.args, scope) : NONE;
}

/** If one side of a full join is missing, the other is there. */
export function factsWhenNull(node: Node, scope: Scope): Facts {
  if (!("ColumnRef" in node)) return NONE;
  const { value, gaps } = findSlot(scope, node.ColumnRef);
  const [gap, ...others] = gaps;
  return value.notNull && gap?.opposite && others.length === 0 ? new Set([gap.opposite]) : NONE;
}

/** `outcome` is undefined where the result is only known not to be NULL. */
function factsOfOperator(node: A_Expr, scope: Scope, outcome?: boolean): Facts {
  const { kind = "", lexpr, rexpr } = node;
  if (/DISTINCT|NULLIF/.test(kind)) return NONE;
  if (!operationsOf(node, scope).every((operation) => isStrict(operation, scope))) return NONE;
  // Against an empty array, ANY is false and ALL is true even for NULL.
  if (kind === "AEXPR_OP_ANY")
    return factsOfAll([rexpr, outcome === true ? lexpr : undefined], scope);
  if (kind === "AEXPR_OP_ALL")
    return factsOfAll([rexpr, outcome === false ? lexpr : undefined], scope);
  const bounds = kind === "AEXPR_BETWEEN" && outcome ? as("List", rexpr)?.items : undefined;
  return factsOfAll([lexpr, ...(bounds ?? [rexpr])], scope);
}

function factsOfAll(nodes: (Node | undefined)[] | undefined, scope: Scope): Facts {
  return union((nodes ?? []).map((node) => factsOfValue(node, scope)));
}

function union(parts: Facts[]): Facts {
  return new Set(parts.flatMap((part) => [...part]));
}
