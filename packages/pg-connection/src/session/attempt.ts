import { ConnectionStringError } from "@x/uri-core";
import { nameCause } from "../causes/explain.ts";
import type { Failure } from "./failure.ts";
import type { Session } from "./login.ts";
import { CANNOT_CONNECT_NOW, reportFailed, type Run } from "./run.ts";
import { takeSteps } from "./steps.ts";
import { startTimeLimit } from "./time-limit.ts";
import type { Attempt, SessionRequest } from "./types.ts";

export type Outcome = Session | Failure;

/**
 * libpq goes on only if this address is out of reach or too slow; or, to the next name, if the
 * server is still starting or in the wrong role. By default every address gets its turn, and a
 * broken server is passed over too. But never one that refused the login: the same password would
 * fail again, and count towards a lockout.
 */
function chooseNext({ code, reason }: ConnectionStringError, run: Run): Failure["next"] {
  const { libpq } = run.request.config;
  if (code === "ETIMEDOUT") return "address";
  if (code === CANNOT_CONNECT_NOW || run.step === "role") return libpq ? "host" : "address";
  if (reason !== "CONNECTION_FAILED" && reason !== "TLS_FAILED") return "nothing";
  const stops = libpq ? run.step !== "tcp" : run.refusedByServer;
  return stops ? "nothing" : "address";
}

/**
 * Tries one address, within its time. No socket or timer outlives a failure. A signal that aborts
 * with one of our errors, such as a timeout, counts as a failure of the address.
 */
export async function tryAddress(request: SessionRequest, attempt: Attempt): Promise<Outcome> {
  const { signal } = request;
  signal.throwIfAborted();
  const controller = new AbortController();
  const run: Run = { ...attempt, request: { ...request, signal: controller.signal }, step: "tcp" };
  let timer: NodeJS.Timeout | undefined;
  let onAbort = (): void => {};
  // A race, since a password function or a key derivation takes no notice of a closed socket.
  const stopped = new Promise<never>((_, reject) => {
    onAbort = () => reject(signal.reason);
    signal.addEventListener("abort", onAbort);
    timer = startTimeLimit(request, reject);
  });
  try {
    return await Promise.race([takeSteps(run), stopped]);
  } catch (error) {
    controller.abort(error);
    run.socket?.destroy();
    if (!(error instanceof ConnectionStringError)) throw error;
    nameCause(error, run);
    // Files are loaded before the socket opens, but belong to TLS.
    const loadingFiles = run.step === "tcp" && error.reason !== "CONNECTION_FAILED";
    reportFailed(loadingFiles ? { ...run, step: "tls" } : run, error);
    return { label: attempt.label, step: run.step, error, next: chooseNext(error, run) };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", onAbort);
  }
}
