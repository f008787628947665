import type { ConnectionConfig } from "./types.ts";

/** Options of `pg` that it would put in the startup message. */
export const SERVER_TIMEOUTS = [
  "statement_timeout",
  "lock_timeout",
  "idle_in_transaction_session_timeout",
] as const;

/** A timer that is set for longer fires at once. */
export const MAX_TIMER_MILLIS = 2_147_483_000;

/** `connect_timeout`, within what a timer can hold. */
export function connectSeconds({ connect_timeout: seconds }: ConnectionConfig): number | undefined {
  return seconds && Math.min(Math.max(seconds, 0), MAX_TIMER_MILLIS / 1000);
}
