import { search } from "../../syntax.ts";
import { limitsIn, testedIn } from "../null-tests.ts";
import type { Scope } from "../scope.ts";
import { evaluate, subqueryRows } from "../seam.ts";

/**
 * Records the parameters that a statement tests for NULL, also by way of an expression or a column.
 * It visits every clause, since the other rules skip those that say nothing of the result.
 */
export function recordTests(statement: object, scope: Scope): void {
  if (!scope.parameters.needsVisit(statement)) return;
  // Common tables and subqueries record their own tests, in their own scopes.
  const clauses = { ...statement, withClause: undefined };
  for (const node of testedIn(clauses, "SelectStmt")) scope.parameters.test(evaluate(node, scope));
  for (const node of limitsIn(clauses, "SelectStmt")) scope.parameters.limit(evaluate(node, scope));
  for (const link of search("SubLink", clauses, "SelectStmt")) subqueryRows(link.subselect, scope);
}
