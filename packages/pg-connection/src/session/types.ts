import type { NegotiateTarget } from "@x/sslmode/node";
import type { WarningOptions } from "@x/uri-core/shared";
import type { ConnectionConfig, Endpoint, Environment, PasswordProvider } from "../config/types.ts";
import type { Wanted } from "./role.ts";

/** One step on the way to one host. It holds no secret. */
export interface ConnectStep {
  /** `host:port`, or the path of a socket. */
  endpoint: string;
  step: "lookup" | "tcp" | "tls" | "login" | "role";
  ok: boolean;
  detail: string;
  /** The fix, for a step that failed. */
  hint?: string;
}

export interface TrustOptions extends WarningOptions {
  /** PEM certificates to trust, beside those of an `sslrootcert` that was named. */
  ca?: string | Buffer | readonly (string | Buffer)[] | undefined;
  /** The client's certificate as PEM, in place of `sslcert`. */
  cert?: string | Buffer | undefined;
  /** The client's key as PEM, in place of `sslkey`. */
  key?: string | Buffer | undefined;
  env?: Environment | undefined;
}

export interface SessionOptions extends TrustOptions {
  /** Replaces the config's password. A function is called for each login that needs one. */
  password?: string | PasswordProvider | undefined;
  /** Follows the progress of each connection. */
  onStep?: ((step: ConnectStep) => void) | undefined;
}

/** The parameters of the startup message. */
export type Startup = Record<string, string>;

export interface SessionRequest extends SessionOptions {
  config: ConnectionConfig;
  startup: Startup;
  signal: AbortSignal;
}

/** One address to try. */
export interface Attempt {
  endpoint: Endpoint;
  label: string;
  target: NegotiateTarget;
  wanted: Wanted;
}
