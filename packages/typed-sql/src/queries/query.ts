import type { BulkInsert } from "./bulk-insert.ts";
import type { Draft } from "./draft.ts";
import type { Answer } from "./kinds.ts";
import type { Statement } from "./statement.ts";

/** One function to be generated. */
export interface Query extends Statement {
  name: string;
  /** The name of a second function for it, which treats the name line as a comment. */
  formerName?: string;
  gives: Answer;
  /** Set if the function can insert many rows at once. */
  bulk?: BulkInsert;
  /** The places in `statement` are those of this text. */
  draft: Draft;
}
