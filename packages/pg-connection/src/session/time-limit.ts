import { connectSeconds, MAX_TIMER_MILLIS } from "../config/timeouts.ts";
import { timedOut } from "./failure.ts";
import type { SessionRequest } from "./types.ts";

/** What a try still gets when the wait is nearly over. */
const LAST_TRY_MILLIS = 2000;

/** Calls `stop` when one address has had its time: `connect_timeout`, or else the rest of a wait. */
export function startTimeLimit(
  { config, deadline }: Pick<SessionRequest, "config" | "deadline">,
  stop: (error: Error) => void,
): NodeJS.Timeout | undefined {
  const seconds = connectSeconds(config);
  if (seconds) {
    const hint = "Check the host and any firewall, or raise connect_timeout";
    return setTimeout(() => stop(timedOut(`connect_timeout (${seconds} s)`, hint)), seconds * 1000);
  }
  if (deadline === undefined) return undefined;
  const left = Math.max(deadline - performance.now(), LAST_TRY_MILLIS);
  return setTimeout(() => stop(timedOut("the wait")), Math.min(left, MAX_TIMER_MILLIS));
}
