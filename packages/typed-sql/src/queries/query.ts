import type { Draft } from "./draft.ts";
import type { Answer } from "./kinds.ts";
import type { Statement } from "./statement.ts";

/** One function to be generated. */
export interface Query extends Statement {
  name: string;
  gives: Answer;
  /** The places in `statement` are those of this text. */
  draft: Draft;
}
