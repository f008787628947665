/** What a function gives. A "result" is `{ rows, rowCount }`. */
export type Answer = "row" | "rows" | "nothing" | "count" | "result";

export interface QueryKind {
  gives: Answer;
  /** What many sets of parameters are to sqlc. Rows are inserted at once here too; calls are not. */
  many?: "rows" | "calls";
}

/** By the word that ends a name line. */
export const QUERY_KINDS = new Map<string, QueryKind>([
  [":one", { gives: "row" }],
  [":many", { gives: "rows" }],
  [":exec", { gives: "nothing" }],
  [":execrows", { gives: "count" }],
  [":execresult", { gives: "result" }],
  [":copyfrom", { gives: "count", many: "rows" }],
  [":batchexec", { gives: "nothing", many: "calls" }],
  [":batchone", { gives: "row", many: "calls" }],
  [":batchmany", { gives: "rows", many: "calls" }],
]);

export function readsRows(answer: Answer): boolean {
  return answer !== "nothing" && answer !== "count";
}
