import { fail } from "../error.ts";

/** `$DB_HOST` at the start, or `${` anywhere, as in `db-${STAGE}`. */
const HOLDS_VARIABLE = /^\$\w|\$\{/;

/** Refuses `${VAR}` or `$VAR` as a host or port, which lies from `start` to `end`. */
export function rejectUnexpanded(text: string, start: number, end: number, label: string): void {
  if (HOLDS_VARIABLE.test(text.slice(start, end))) {
    fail("PARSE_ERROR", `${label} is an unexpanded variable`, undefined, { start, end });
  }
}

/** Whether a whole value is `${VAR}`. Less would not do for a password, which may hold any `$`. */
export function isUnexpandedVariable(value: string): boolean {
  return /^\$\{\w+\}$/.test(value);
}
