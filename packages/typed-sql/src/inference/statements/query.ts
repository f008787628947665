import type { Node, WithClause } from "libpg-query";
import type { Scope } from "../scope.ts";
import { Opaque, type Rows } from "../value.ts";
import { withCommonTables } from "./common-tables.ts";
import { analyzeSelect } from "./select.ts";
import { analyzeDelete, analyzeInsert, analyzeMerge, analyzeUpdate } from "./write.ts";

/** Follows a statement or subquery. `outer` is what it can refer to. */
export function analyzeQuery(node: Node | undefined, outer: Scope): Rows {
  const run = <T extends { withClause?: WithClause }>(
    statement: T,
    analyze: (statement: T, scope: Scope) => Rows,
  ): Rows => {
    const scope = {
      ...outer,
      parent: outer,
      depth: outer.depth + 1,
      sources: [],
      select: undefined,
    };
    return analyze(statement, withCommonTables(statement.withClause, scope));
  };
  if (!node) throw new Opaque();
  if ("SelectStmt" in node) return run(node.SelectStmt, analyzeSelect);
  if ("InsertStmt" in node) return run(node.InsertStmt, analyzeInsert);
  if ("UpdateStmt" in node) return run(node.UpdateStmt, analyzeUpdate);
  if ("DeleteStmt" in node) return run(node.DeleteStmt, analyzeDelete);
  if ("MergeStmt" in node) return run(node.MergeStmt, analyzeMerge);
  throw new Opaque();
}
