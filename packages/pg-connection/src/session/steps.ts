// The steps from one address to a session that is fit for use.
import type { Negotiated } from "@x/sslmode/node";
import { ConnectionStringError } from "@x/uri-core";
import { fail } from "@x/uri-core/shared";
import type { Socket } from "node:net";
import { findLoneSearchPath } from "../config/server-options.ts";
import { applyCredentials } from "./credentials.ts";
import { describeLink, openLink } from "./link.ts";
import { logIn, type Refusal, type Session } from "./login.ts";
import { getPassword } from "./password.ts";
import { fits, queryRole, reportedRole } from "./role.ts";
import { findAskedSearchPath, mayDropOptions, requireSearchPath } from "./search-path.ts";
import { refusesLink } from "./server-error.ts";
import type { Attempt, ConnectStep, SessionRequest, Startup } from "./types.ts";
import { Wire } from "./wire.ts";

export const CANNOT_CONNECT_NOW = "57P03";

/** One attempt under way, and how far it has come. */
export interface Run extends Attempt {
  request: SessionRequest;
  step: ConnectStep["step"];
  socket?: Socket | undefined;
  refusedByServer?: boolean;
  refusedPassword?: string | undefined;
}

/** `describe` is called only if someone listens, since some details are slow to get. */
function reportPassed({ request, label, step }: Run, describe: () => string): void {
  request.onStep?.({ endpoint: label, step, ok: true, detail: describe() });
}

export function reportFailed({ request, label, step }: Run, error: ConnectionStringError): void {
  request.onStep?.({ endpoint: label, step, ok: false, detail: error.message, hint: error.hint });
}

function onConnect(run: Run, socket: Socket): void {
  run.onAnswer?.();
  const { keepalives, keepalives_idle: idle = 0 } = run.request.config;
  if (run.endpoint.kind === "network") socket.setKeepAlive(keepalives, Math.max(idle, 0) * 1000);
  Object.assign(run, { step: "tcp", socket });
  reportPassed(run, () =>
    run.request.dial ? "connected by dial" : `connected to ${socket.remoteAddress ?? "the socket"}`,
  );
  run.step = "tls";
}

async function logInOn(run: Run, link: Negotiated, given: Startup): Promise<Session | Refusal> {
  run.socket = link.socket;
  reportPassed(run, () => describeLink(link, run.request));
  run.step = "login";
  // It listens from here on, since the server may hang up while a secret is fetched.
  const wire = new Wire(link.socket);
  // Only now that a server is there, since a secret may be slow or costly to fetch.
  run.request = await applyCredentials(run.request);
  const { request, endpoint } = run;
  const { config, scramMaxIterations } = request;
  return logIn(link, wire, {
    config,
    startup: { ...given, user: config.user, database: config.database },
    scramMaxIterations,
    getPassword: () => getPassword(config, endpoint, request),
  });
}

/** Logs in, and again on the plan's other link if the refusal may depend on which it was. */
async function logInOnLinks(run: Run, startup: Startup): Promise<Session | Refusal> {
  run.step = "tcp";
  const link = await openLink(run.request, run, (socket) => onConnect(run, socket));
  const first = await logInOn(run, link, startup);
  if ("wire" in first || !link.fallback) return first;
  const { error, authenticated } = first;
  const sameOnAnyLink = authenticated || error.code === CANNOT_CONNECT_NOW;
  if (sameOnAnyLink || mayDropOptions(run.request.config, startup, error)) return first;
  reportFailed(run, error);
  run.step = "tcp";
  const retry = link.fallback().then((other) => logInOn(run, other, startup));
  return refusesLink(error) ? retry : keepFirstRefusal(run, first, retry);
}

/** A wrong password is not to be hidden by a retry on a link that would never have done. */
async function keepFirstRefusal(
  run: Run,
  first: Refusal,
  retry: Promise<Session | Refusal>,
): Promise<Session | Refusal> {
  let later: ConnectionStringError;
  try {
    const second = await retry;
    if ("wire" in second || second.authenticated) return second;
    later = second.error;
  } catch (error) {
    if (!(error instanceof ConnectionStringError) || error.reason === "CONNECTION_FAILED")
      throw error;
    later = error;
  }
  run.step = "login";
  if (later.message !== first.error.message) first.error.message += ` (then: ${later.message})`;
  return first;
}

/** Gives the session if `check` passes, and otherwise says goodbye to the server. */
async function orClose(run: Run, session: Session, check: () => Promise<void>): Promise<Session> {
  try {
    await check();
    return session;
  } catch (error) {
    session.wire.close();
    run.socket = undefined;
    throw error;
  }
}

/** Throws the refusal, or checks that the session has what the config asks for. */
async function admit(run: Run, result: Session | Refusal, searchPath?: string): Promise<Session> {
  const { config, startup } = run.request;
  if ("error" in result) {
    run.refusedByServer = true;
    run.refusedPassword = result.authenticated ? undefined : result.password;
    throw result.error;
  }
  return orClose(run, result, async () => {
    if (config.tls.clientCertMode === "require" && !result.encrypted) {
      const hint = "Use sslmode=verify-full, or drop sslcertmode=require";
      fail("TLS_FAILED", "The server asked for no client certificate", hint);
    }
    // A replication connection may take no SQL.
    if (searchPath && !startup.replication) await requireSearchPath(result, searchPath);
  });
}

async function enterWithoutOptions(run: Run): Promise<Session> {
  const { options, ...startup } = run.request.startup;
  return admit(run, await logInOnLinks(run, startup), findLoneSearchPath(options));
}

/** A pool remembers that a host refused `options`, until doing without them fails. */
async function enter(run: Run): Promise<Session> {
  const { config, startup, memory } = run.request;
  const fact = `${run.label} refuses ${startup.options}`;
  if (memory?.has(fact)) {
    try {
      return await enterWithoutOptions(run);
    } catch (error) {
      memory.delete(fact);
      if ((error as ConnectionStringError).reason !== "UNSUPPORTED_PARAMETER") throw error;
    }
  }
  const result = await logInOnLinks(run, startup);
  if ("wire" in result || !mayDropOptions(config, startup, result.error)) {
    return admit(run, result, findAskedSearchPath(run.request));
  }
  const session = await enterWithoutOptions(run);
  memory?.add(fact);
  return session;
}

async function checkRole(run: Run, session: Session): Promise<void> {
  const { wanted } = run;
  const reported = reportedRole(session);
  // A query could fail or stall, so none is made merely to report a step.
  if (wanted === "any") return reportPassed(run, () => reported ?? "not reported");
  const role = reported ?? (await queryRole(session));
  if (fits(role, wanted)) return reportPassed(run, () => role);
  const hint = "List a server that fits, or change target_session_attrs";
  fail("CONNECTION_FAILED", `The server is a ${role}, and ${wanted} was asked for`, hint);
}

export async function takeSteps(run: Run): Promise<Session> {
  const session = await enter(run);
  return orClose(run, session, async () => {
    const { user, database } = run.request.config;
    reportPassed(run, () => `${user} on ${database}, by ${session.method}`);
    run.step = "role";
    await checkRole(run, session);
  });
}
