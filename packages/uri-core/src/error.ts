import { withoutUndefined } from "./records.ts";

/** Why a call failed. Stable across releases, though later ones may add reasons. */
export type ErrorReason =
  | "AMBIGUOUS_CREDENTIALS"
  | "AMBIGUOUS_DIALECT"
  | "AUTH_REFUSED"
  | "CONFLICTING_PARAMETERS"
  | "CONNECTION_FAILED"
  | "EMPTY_DSN"
  | "ENV_CONFLICT"
  | "FILE_ERROR"
  | "INVALID_ARGUMENT"
  | "INVALID_PORT"
  | "INVALID_SSLMODE"
  | "INVALID_VALUE"
  | "PARSE_ERROR"
  | "TLS_FAILED"
  | "TOO_LONG"
  | "UNKNOWN_PARAMETER"
  | "UNKNOWN_SERVICE"
  | "UNSUPPORTED_PARAMETER"
  | "UNSUPPORTED_SCHEME";

/** A range of the input, as `slice` takes it. */
export interface Position {
  start: number;
  end: number;
}

export interface ErrorDetails {
  hint?: string | undefined;
  position?: Position | undefined;
  code?: string | undefined;
  cause?: unknown;
}

/** Something that did not stop a call, handed to its `onWarning` option. It holds no secret. */
export interface ConnectionStringWarning {
  reason:
    | "CONNECTION_LOST"
    | "DOUBTFUL_VALUE"
    | "DROPPED_PARAMETER"
    | "IGNORED_FILE"
    | "IGNORED_PARAMETER"
    | "WEAK_PROTECTION";
  message: string;
  hint?: string;
}

export interface WarningOptions {
  onWarning?: ((warning: ConnectionStringWarning) => void) | undefined;
}

/** The one error that every `@x` package throws. It never holds a secret or the input. */
export class ConnectionStringError extends Error {
  declare readonly reason: ErrorReason;
  /** What to type or do instead. */
  declare readonly hint?: string;
  /** Where in the input the fault lies. */
  declare readonly position?: Position;
  /** The code of the failure underneath: `ECONNREFUSED`, `ENOENT`, or a SQLSTATE. */
  declare readonly code?: string;
  /** From a server that refused a connection, as on the errors of `pg`. */
  declare readonly severity?: string;
  declare readonly detail?: string;
  /** From a connection that failed, as on Node's system errors. */
  declare readonly errno?: number;
  declare readonly syscall?: string;
  declare readonly address?: string;
  declare readonly port?: number;

  constructor(reason: ErrorReason, message: string, details: ErrorDetails = {}) {
    super(message, details);
    Object.assign(this, withoutUndefined({ name: "ConnectionStringError", reason, ...details }));
  }

  // A program may load this class twice, through `import` and `require` or in two versions.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Error | undefined)?.name === "ConnectionStringError";
  }
}

/** Throws a `ConnectionStringError`; usable as an expression. */
export function fail(
  reason: ErrorReason,
  message: string,
  hint?: string,
  position?: Position,
): never {
  throw new ConnectionStringError(reason, message, { hint, position });
}

export function assertString(value: unknown, label: string): asserts value is string {
  if (typeof value !== "string") fail("INVALID_ARGUMENT", `${label} must be a string`);
}

export function assertObject(value: unknown, label: string): asserts value is object {
  if (typeof value !== "object" || !value || Array.isArray(value)) {
    fail("INVALID_ARGUMENT", `${label} must be an object`);
  }
}
