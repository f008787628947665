// What a failure of a MySQL, Redis or SQL Server driver means: its step, its cause and its remedy.
import { blameValues, findHint, type Cause } from "@x/pg-connection/shared";
import { explainTlsError } from "@x/sslmode/node";
import type { Visit } from "./drivers/driver.ts";
import type { Step } from "./report.ts";

export interface Failure extends Step {
  /** Whether time alone may mend it. */
  mayPass: boolean;
  /** Whether it is the server's own answer to the login. */
  isAnswer: boolean;
}

interface Signs extends Visit {
  /** The codes and messages of the error and of those that it wraps. */
  text: string;
}

function says(pattern: RegExp): Cause<Signs>["sign"] {
  return ({ text }) => pattern.test(text);
}

const HANG_UP =
  /ECONNRESET|EPIPE|PROTOCOL_CONNECTION_LOST|ER_SOCKET_UNEXPECTED_CLOSE|socket hang up|Connection is closed|Socket closed unexpectedly/;
const SILENCE = /ETIMEDOUT|ETIMEOUT|ER_CONNECTION_TIMEOUT|Connection timeout/;
const NOT_READY =
  /ECONNREFUSED|\bLOADING\b|MASTERDOWN|ER_SERVER_SHUTDOWN|script upgrade mode|not currently available/;
const FULL = /ER_CON_COUNT_ERROR|max number of clients/;
const NO_TLS = /HANDSHAKE_NO_SSL_SUPPORT|ER_SERVER_SSL_DISABLED|has no TLS/;
const OTHER_TLS = /HANDSHAKE_SSL_ERROR|ERR_SSL_|ERR_TLS_/;
const NO_INSTANCE = /EINSTLOOKUP/;
const BAD_LOGIN = /ER_ACCESS_DENIED|WRONGPASS|invalid password|Login failed for user/;
const ANSWER = /ER_(ACCESS|DBACCESS|BAD_DB)|ELOGIN|WRONGPASS|NOAUTH|\bERR |\bLOADING\b/;

/** By the keyword of PostgreSQL's that a fix from `explainTlsError` names. */
const TLS_FIXES: Record<string, string> = {
  hostaddr: "Connect by a name that is in the certificate",
  sslrootcert: "Get the CA certificate from whoever runs the server, and name its file as ssl-ca",
  sslcert: "Set ssl-cert and ssl-key to a current certificate from the CA that the server trusts",
  ssl_min_protocol_version: "Let the server take TLS 1.2 or later",
};

const TURN_ON_TLS =
  "Turn on TLS in the server; or, on a network that you trust, turn it off in the string";

const LOGIN_CAUSES: Cause<Signs>[] = [
  {
    sign: says(/ER_SECURE_TRANSPORT_REQUIRED|insecure transport|requires encryption/),
    remedy: "Turn on TLS in the string, with sslmode=verify-full",
  },
  {
    sign: says(/ER_HOST_NOT_PRIVILEGED/),
    cause: "No account of the server is for this machine's address",
    remedy: "Create the user for that address",
  },
  {
    sign: says(/ER_ACCESS_DENIED/),
    remedy:
      "Check the user name and password, that the account is for this host, and whether it requires TLS or a certificate",
  },
  {
    sign: says(/ER_BAD_DB_ERROR|ER_DBACCESS_DENIED|Cannot open database/),
    remedy: "Check the database name, and that the user has a grant on it",
  },
  {
    sign: says(/NOAUTH/),
    remedy:
      "Put the password after a colon, as in rediss://:PASSWORD@HOST; redis:// would send it in clear",
  },
  {
    sign: says(/DB index is out of range|SELECT is not allowed/),
    remedy: "Check the database's number",
  },
  {
    sign: says(/protected mode/),
    cause: "With no password, Redis serves only its own machine",
    remedy: "Give the server a password",
  },
  { sign: says(BAD_LOGIN), remedy: "Check the user name and password; in a URI, write % as %25" },
  { sign: says(FULL), remedy: "Close other connections, or use a smaller pool" },
  { sign: says(NOT_READY), remedy: "Try again once the server has started, or use --wait" },
  {
    sign: says(NO_INSTANCE),
    cause: "An instance's port is asked of SQL Server Browser, on UDP port 1434",
    remedy: "Give the port in place of the instance, or start that service",
  },
  {
    sign: ({ text, protection }) => protection === "none" && HANG_UP.test(text),
    remedy: "Check the port, and the server's log; a Redis that wants TLS needs rediss://",
  },
  {
    sign: says(SILENCE),
    remedy: "Check that the port is this database's, and whether it wants TLS",
  },
];

/** The error, and those that drivers wrap in it, outermost first. */
function unwrap(error: unknown, depth = 0): NodeJS.ErrnoException[] {
  if (!(error instanceof Error) || depth > 4) return [];
  const {
    cause,
    originalError,
    errors = [],
  } = error as Error & { originalError?: unknown; errors?: unknown[] };
  return [
    error,
    ...[cause ?? originalError, ...errors].flatMap((inner) => unwrap(inner, depth + 1)),
  ];
}

/** An old Redis quotes the command that it does not know, with its password. */
function toDetail(message: string, { user, database, password }: Visit): string {
  const line = message
    .replace(/, with args beginning with.*/s, "")
    .replace(/\s+/g, " ")
    .trim();
  // To mask a password that is also the user's name would give it away.
  const isShownAnyway = !password || `${user} ${database} using password`.includes(password);
  return isShownAnyway ? line : line.replaceAll(password, "***");
}

function blameDoubt({ text, user = "", password = "" }: Signs): string | undefined {
  if (!BAD_LOGIN.test(text)) return undefined;
  return blameValues([
    ["user", user],
    ["password", password],
  ]);
}

function explainTls(
  errors: Error[],
  text: string,
  detail: string,
): Pick<Step, "detail" | "hint"> | undefined {
  if (NO_TLS.test(text)) return { detail: "The server does not offer TLS", hint: TURN_ON_TLS };
  const known = errors.map(explainTlsError).find(Boolean);
  if (!known) return OTHER_TLS.test(text) ? { detail, hint: "See the server's log" } : undefined;
  const [, fix = known.fix] =
    Object.entries(TLS_FIXES).find(([key]) => known.fix.includes(key)) ?? [];
  return { detail: known.cause, hint: fix };
}

export function explainFailure(error: unknown, visit: Visit): Failure {
  const errors = unwrap(error);
  const text = errors.map(({ code, message }) => `${code} ${message}`).join("\n");
  const signs = { ...visit, text };
  const mayPass = [HANG_UP, SILENCE, NOT_READY, FULL, NO_INSTANCE].some((sign) => sign.test(text));
  const detail = toDetail(errors.find(({ message }) => message)?.message ?? `${error}`, visit);

  const tls = visit.protection === "none" ? undefined : explainTls(errors, text, detail);
  if (tls) return { step: "tls", ok: false, ...tls, mayPass, isAnswer: false };
  const hint = blameDoubt(signs) ?? findHint(LOGIN_CAUSES, signs) ?? "See the server's log";
  const step = NO_INSTANCE.test(text) ? "lookup" : "login";
  return { step, ok: false, detail, hint, mayPass, isAnswer: ANSWER.test(text) };
}
