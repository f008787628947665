import { negotiate, type Negotiated, type NegotiateTarget } from "@x/sslmode/node";
import { ConnectionStringError } from "@x/uri-core";
import { fail } from "@x/uri-core/internal";
import type { Socket } from "node:net";
import type { TLSSocket } from "node:tls";
import { connectSeconds } from "../config/timeouts.ts";
import type { Endpoint } from "../config/types.ts";
import { logIn, type Session } from "./login.ts";
import { getPassword } from "./password.ts";
import { fits, queryRole, reportedRole, type Wanted } from "./role.ts";
import { toTrust } from "./trust.ts";
import type { ConnectStep, SessionRequest } from "./types.ts";

/** One address to try. */
export interface Attempt {
  endpoint: Endpoint;
  label: string;
  target: NegotiateTarget;
  wanted: Wanted;
}

export interface Failure {
  label: string;
  error: ConnectionStringError;
  /** Whether the remaining hosts are left untried. */
  final: boolean;
}

/** How far an attempt has come. */
interface Progress {
  step: ConnectStep["step"];
  socket?: Socket;
  refusedByServer?: boolean;
}

const CANNOT_CONNECT_NOW = "57P03";

function describeTls(
  { socket, encrypted }: Negotiated,
  verifyHost: boolean,
  verified: boolean,
): string {
  if (!encrypted) return "none, plain text";
  const secure = socket as TLSSocket;
  const { subject, issuer, valid_to: expiry } = secure.getPeerCertificate();
  const checks = !verified
    ? "not verified"
    : verifyHost
      ? "chain and name verified"
      : "chain verified";
  const certificate = `certificate "${subject?.CN ?? ""}" from "${issuer?.CN ?? ""}", until ${expiry}`;
  return `${secure.getProtocol()}, ${checks}; ${certificate}`.replace(/\p{Cc}/gu, " ");
}

async function run(
  request: SessionRequest,
  attempt: Attempt,
  progress: Progress,
  signal: AbortSignal,
): Promise<Session> {
  const { config, startup, onStep } = request;
  const { endpoint, label, target, wanted } = attempt;
  const passed = (step: ConnectStep["step"], detail: () => string): void =>
    onStep?.({ endpoint: label, step, ok: true, detail: detail() });
  const onConnect = (socket: Socket): void => {
    const idle = Math.max(config.keepalives_idle ?? 0, 0) * 1000;
    if (endpoint.kind === "network") socket.setKeepAlive(config.keepalives, idle);
    Object.assign(progress, { step: "tls", socket });
    passed("tcp", () => `connected to ${socket.remoteAddress ?? "the socket"}`);
  };
  const [plan, trust] = toTrust(config, request);
  if (config.libpq && plan.verifyHost && endpoint.kind === "network" && !endpoint.host) {
    fail("TLS_FAILED", "sslmode=verify-full needs a host to verify, beside hostaddr", "Add host");
  }
  const login = {
    config,
    startup,
    getPassword: () => getPassword(config, endpoint, request.password),
  };

  let link = await negotiate(target, plan, { ...trust, signal, onConnect });
  for (;;) {
    Object.assign(progress, { step: "login", socket: link.socket });
    passed("tls", () =>
      describeTls(
        link,
        plan.verifyHost,
        (link.socket as TLSSocket).authorized && !!(plan.verifyChain || trust.ca),
      ),
    );
    const result = await logIn(link.socket, login);
    if ("wire" in result) {
      passed("login", () => `${config.user} on ${config.database}, by ${result.method}`);
      progress.step = "role";
      if (wanted === "any" && !onStep) return result;
      const role = reportedRole(result) ?? (await queryRole(result));
      if (!fits(role, wanted)) {
        result.wire.close();
        progress.socket = undefined;
        const hint = "List a server that fits, or change target_session_attrs";
        fail("CONNECTION_FAILED", `The server is a ${role}, and ${wanted} was asked for`, hint);
      }
      passed("role", () => role);
      return result;
    }
    const { error, authenticated } = result;
    progress.refusedByServer = true;
    if (authenticated || error.code === CANNOT_CONNECT_NOW || !link.fallback) throw error;
    onStep?.({
      endpoint: label,
      step: "login",
      ok: false,
      detail: error.message,
      hint: error.hint,
    });
    Object.assign(progress, { step: "tcp", refusedByServer: false });
    link = await link.fallback();
  }
}

/**
 * libpq goes on to the next host only if this one is out of reach, too slow, still starting or in
 * the wrong role. By default a broken server is passed over too, but never one that refused the
 * login: the same password would fail again, and count towards a lockout.
 */
function isFinal(error: ConnectionStringError, progress: Progress, libpq: boolean): boolean {
  if (error.code === "ETIMEDOUT" || error.code === CANNOT_CONNECT_NOW) return false;
  if (progress.step === "role") return false;
  if (error.reason !== "CONNECTION_FAILED" && error.reason !== "TLS_FAILED") return true;
  return libpq ? progress.step !== "tcp" : !!progress.refusedByServer;
}

/** Tries one address, within `connect_timeout`. No socket or timer outlives a failure. */
export async function tryAddress(
  request: SessionRequest,
  attempt: Attempt,
): Promise<Session | Failure> {
  const { config, signal } = request;
  const seconds = connectSeconds(config);
  const progress: Progress = { step: "tcp" };
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  let onAbort = (): void => {};
  // A race, since a password function or a key derivation takes no notice of a closed socket.
  const stopped = new Promise<never>((_, reject) => {
    onAbort = () => reject(signal.reason);
    signal.addEventListener("abort", onAbort);
    if (!seconds) return;
    const details = {
      code: "ETIMEDOUT",
      hint: "Check the host and any firewall, or raise connect_timeout",
    };
    const expire = (): void =>
      reject(
        new ConnectionStringError(
          "CONNECTION_FAILED",
          `No answer within connect_timeout (${seconds} s)`,
          details,
        ),
      );
    timer = setTimeout(expire, seconds * 1000);
  });
  try {
    signal.throwIfAborted();
    return await Promise.race([run(request, attempt, progress, controller.signal), stopped]);
  } catch (error) {
    controller.abort(error);
    progress.socket?.destroy();
    if (signal.aborted || !(error instanceof ConnectionStringError)) throw error;
    const { label } = attempt;
    const { message: detail, hint, reason } = error;
    const step = progress.step === "tcp" && reason !== "CONNECTION_FAILED" ? "tls" : progress.step;
    request.onStep?.({ endpoint: label, step, ok: false, detail, hint });
    return { label, error, final: isFinal(error, progress, config.libpq) };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", onAbort);
  }
}
