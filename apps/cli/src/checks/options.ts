import type { Environment, Note } from "../explain/types.ts";

/** For each address. A check must come to an end, even if the string sets no limit. */
export const PATIENCE_SECONDS = 10;

export interface CheckOptions {
  env: Environment;
  libpq: boolean | undefined;
  /** How long to wait for a server that is still starting. */
  waitMillis: number | undefined;
  onWarning(note: Note): void;
}
