// What `waitMillis` waits for, and how long it pauses between tries.
import { setTimeout as sleep } from "node:timers/promises";
import type { Failure } from "./failure.ts";

const FIRST_PAUSE_MILLIS = 50;
const LONGEST_PAUSE_MILLIS = 1000;

/** The server hung up or was silent; is stopping, has crashed or is starting; or is full. */
const PASSING_CODES = ["ECONNRESET", "EPIPE", "ETIMEDOUT", "57P01", "57P02", "57P03", "53300"];

/** How PgBouncer says that the server behind it is away. */
const POOLER_ALONE = /cannot connect to server|server login has been failing|\(server down\)/;

/** Whether time alone may mend a failure. */
export function mayPass({ step, error: { reason, code = "", message } }: Failure): boolean {
  if (PASSING_CODES.includes(code) || POOLER_ALONE.test(message)) return true;
  return reason === "CONNECTION_FAILED" && step !== "tls" && step !== "login";
}

/** The pauses grow, and are partly random, so that a pool's connections do not all knock at once. */
export async function pause(tries: number, deadline: number, signal: AbortSignal): Promise<void> {
  const longest = Math.min(FIRST_PAUSE_MILLIS * 2 ** tries, LONGEST_PAUSE_MILLIS);
  const millis = Math.min(longest * (1 - Math.random() / 4), deadline - performance.now());
  await sleep(Math.max(Math.ceil(millis), 0), undefined, { signal }).catch(() =>
    signal.throwIfAborted(),
  );
}
