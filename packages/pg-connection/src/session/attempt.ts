import { ConnectionStringError } from "@x/uri-core";
import { connectSeconds } from "../config/timeouts.ts";
import type { Session } from "./login.ts";
import { CANNOT_CONNECT_NOW, reportFailed, takeSteps, type Run } from "./steps.ts";
import type { Attempt, SessionRequest } from "./types.ts";

export interface Failure {
  label: string;
  error: ConnectionStringError;
  /** What is tried after it. */
  next: "address" | "host" | "nothing";
}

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

function timedOut(seconds: number): ConnectionStringError {
  const message = `No answer within connect_timeout (${seconds} s)`;
  const hint = "Check the host and any firewall, or raise connect_timeout";
  return new ConnectionStringError("CONNECTION_FAILED", message, { code: "ETIMEDOUT", hint });
}

/** Tries one address, within `connect_timeout`. No socket or timer outlives a failure. */
export async function tryAddress(
  request: SessionRequest,
  attempt: Attempt,
): Promise<Session | Failure> {
  const { config, signal } = request;
  const seconds = connectSeconds(config);
  const controller = new AbortController();
  const run: Run = { ...attempt, request: { ...request, signal: controller.signal }, step: "tcp" };
  let timer: NodeJS.Timeout | undefined;
  let onAbort = (): void => {};
  // A race, since a password function or a key derivation takes no notice of a closed socket.
  const stopped = new Promise<never>((_, reject) => {
    onAbort = () => reject(signal.reason);
    signal.addEventListener("abort", onAbort);
    if (seconds) timer = setTimeout(() => reject(timedOut(seconds)), seconds * 1000);
  });
  try {
    signal.throwIfAborted();
    return await Promise.race([takeSteps(run), stopped]);
  } catch (error) {
    controller.abort(error);
    run.socket?.destroy();
    if (signal.aborted || !(error instanceof ConnectionStringError)) throw error;
    // Files are loaded before the socket opens, but belong to TLS.
    const loadingFiles = run.step === "tcp" && error.reason !== "CONNECTION_FAILED";
    reportFailed(loadingFiles ? { ...run, step: "tls" } : run, error);
    return { label: attempt.label, error, next: chooseNext(error, run) };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", onAbort);
  }
}
