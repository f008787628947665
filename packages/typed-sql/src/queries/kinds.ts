/** What a function gives. A "result" is `{ rows, rowCount }`. */
export type Answer = "row" | "rows" | "nothing" | "count" | "result";

export interface QueryKind {
  gives: Answer;
  /** In sqlc it takes many sets of parameters. Here it takes one. */
  bulk?: true;
}

/** By the word that ends a name line. */
export const QUERY_KINDS = new Map<string, QueryKind>([
  [":one", { gives: "row" }],
  [":many", { gives: "rows" }],
  [":exec", { gives: "nothing" }],
  [":execrows", { gives: "count" }],
  [":execresult", { gives: "result" }],
  [":copyfrom", { gives: "count", bulk: true }],
  [":batchexec", { gives: "nothing", bulk: true }],
  [":batchone", { gives: "row", bulk: true }],
  [":batchmany", { gives: "rows", bulk: true }],
]);

export function readsRows(answer: Answer): boolean {
  return answer !== "nothing" && answer !== "count";
}
