// The steps from one address to a session that is fit for use.
import type { Negotiated } from "@x/sslmode/node";
import { ConnectionStringError } from "@x/uri-core";
import { fail } from "@x/uri-core/shared";
import type { Socket } from "node:net";
import { TLSSocket } from "node:tls";
import { findLoneSearchPath } from "../config/server-options.ts";
import { describeLink, openLink } from "./link.ts";
import { logIn, type Refusal, type Session } from "./login.ts";
import { explainRefusedPassword, getPassword } from "./password.ts";
import { fits, queryRole, reportedRole } from "./role.ts";
import {
  findAskedSearchPath,
  hasRefusedSearchPath,
  mayDropOptions,
  noteRefusedSearchPath,
  requireSearchPath,
} from "./search-path.ts";
import { refusesLink } from "./server-error.ts";
import type { Attempt, ConnectStep, SessionRequest, Startup } from "./types.ts";

export const CANNOT_CONNECT_NOW = "57P03";

/** One attempt under way, and how far it has come. */
export interface Run extends Attempt {
  request: SessionRequest;
  step: ConnectStep["step"];
  socket?: Socket | undefined;
  refusedByServer?: boolean;
}

/** `describe` is called only if someone listens, since some details are slow to get. */
function reportPassed({ request, label, step }: Run, describe: () => string): void {
  request.onStep?.({ endpoint: label, step, ok: true, detail: describe() });
}

export function reportFailed({ request, label, step }: Run, error: ConnectionStringError): void {
  request.onStep?.({ endpoint: label, step, ok: false, detail: error.message, hint: error.hint });
}

function onConnect(run: Run, socket: Socket): void {
  const { keepalives, keepalives_idle: idle = 0 } = run.request.config;
  if (run.endpoint.kind === "network") socket.setKeepAlive(keepalives, Math.max(idle, 0) * 1000);
  Object.assign(run, { step: "tcp", socket });
  reportPassed(run, () => `connected to ${socket.remoteAddress ?? "the socket"}`);
  run.step = "tls";
}

function logInOn(run: Run, link: Negotiated, startup: Startup): Promise<Session | Refusal> {
  const { request, endpoint } = run;
  const { config, password } = request;
  run.socket = link.socket;
  reportPassed(run, () => describeLink(link, request));
  run.step = "login";
  return logIn(link, {
    config,
    startup,
    getPassword: () => getPassword(config, endpoint, password),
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

/** A session, and the search path that it must be seen to have. */
type Entry = [Session, searchPath: string | undefined];

async function enter(run: Run): Promise<Entry> {
  const { request, label } = run;
  const { config, startup } = request;
  if (hasRefusedSearchPath(request, label)) return enterWithoutOptions(run);
  const result = await logInOnLinks(run, startup);
  if ("error" in result && mayDropOptions(config, startup, result.error)) {
    noteRefusedSearchPath(request, label);
    return enterWithoutOptions(run);
  }
  return [admit(run, result), findAskedSearchPath(request)];
}

async function enterWithoutOptions(run: Run): Promise<Entry> {
  const { options, ...startup } = run.request.startup;
  return [admit(run, await logInOnLinks(run, startup)), findLoneSearchPath(options)];
}

function admit(run: Run, result: Session | Refusal): Session {
  if ("wire" in result) return result;
  run.refusedByServer = true;
  throw explainRefusedPassword(result, run.request);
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
  const { config, startup } = run.request;
  const [session, searchPath] = await enter(run);
  try {
    if (config.tls.clientCertMode === "require" && !(session.socket instanceof TLSSocket)) {
      const hint = "Use sslmode=verify-full, or drop sslcertmode=require";
      fail("TLS_FAILED", "The server asked for no client certificate", hint);
    }
    // A replication connection may take no SQL.
    if (searchPath && !startup.replication) await requireSearchPath(session, searchPath);
    reportPassed(run, () => `${config.user} on ${config.database}, by ${session.method}`);
    run.step = "role";
    await checkRole(run, session);
    return session;
  } catch (error) {
    session.wire.close();
    run.socket = undefined;
    throw error;
  }
}
