import { ConnectionStringError } from "@x/uri-core";
import { withoutUndefined } from "@x/uri-core/shared";
import type { ConnectStep } from "./types.ts";

/** Why one host or address gave no session. */
export interface Failure {
  label: string;
  step: ConnectStep["step"];
  error: ConnectionStringError;
  /** What is tried after it. */
  next: "address" | "host" | "nothing";
}

/** What Node puts on a system error. Libraries tell a server that is down by these. */
const SYSTEM_FIELDS = ["errno", "syscall", "address", "port", "hostname"];

export function timedOut(limit: string, hint = "Check the host and any firewall"): Error {
  const message = `No answer within ${limit}`;
  return new ConnectionStringError("CONNECTION_FAILED", message, { code: "ETIMEDOUT", hint });
}

/** One error with a line for each host. Its reason and its other fields are those of the last. */
export function summarize(failures: Failure[]): ConnectionStringError {
  const lines = failures.map(({ label, error: { message, hint } }) => {
    const sentences = hint ? [message, hint] : [message];
    return `  ${label}: ${sentences.map((text) => `${text.replace(/\.$/, "")}.`).join(" ")}`;
  });
  const { error } = failures.at(-1) as Failure;
  const message = ["Could not connect to PostgreSQL", ...new Set(lines)].join("\n");
  const system = Object.entries((error.code && error.cause) || {}).filter(([name]) =>
    SYSTEM_FIELDS.includes(name),
  );
  const details = withoutUndefined({ ...Object.fromEntries(system), ...error, cause: error.cause });
  return new ConnectionStringError(error.reason, message, details);
}
