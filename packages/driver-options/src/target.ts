// The checks that every engine's string passes, so that it connects nowhere else in silence.
import {
  fail,
  findSchemeEnd,
  isPlaceholder,
  isSecurityKey,
  isUnexpandedVariable,
  rejectStrayStart,
  warnOfRepeats,
  type Address,
  type DsnParts,
} from "@x/uri-core/shared";
import type { Context } from "./options.ts";

interface Login {
  user?: string | undefined;
  password?: string | undefined;
  database?: string | undefined;
}

/** Where a second URL starts, as in Celery's `redis://a;redis://b`. */
const NEXT_URL = /[,;\s]([\w+]+):\/\//g;

/** Read as one URL, a list would have all but its last host in the password. */
function rejectList(text: string, accepts: (scheme: string) => boolean): void {
  const isList = [...text.matchAll(NEXT_URL)].some(([, scheme = ""]) => accepts(scheme));
  if (!isList) return;
  fail(
    "UNSUPPORTED_PARAMETER",
    "The driver takes one URL, not a list",
    "In a password, write / as %2F",
  );
}

/** The scheme in lower case, which must be one that `accepts`. `hint` says which those are. */
export function readScheme(
  text: string,
  accepts: (scheme: string) => boolean,
  hint: string,
): string {
  const scheme = text.slice(0, Math.max(findSchemeEnd(text), 0)).toLowerCase();
  if (accepts(scheme)) {
    rejectList(text, accepts);
    return scheme;
  }
  if (!scheme) rejectStrayStart(text);
  // It is not quoted: in `app:secret@host`, what looks like a scheme is half of a login.
  return fail("UNSUPPORTED_SCHEME", "The string is not of a kind that this driver takes", hint);
}

/** The one address of a string. An empty host is this machine. */
export function takeOneHost(hosts: Address[], hint: string): Address {
  const [first, second] = hosts;
  if (second) fail("UNSUPPORTED_PARAMETER", "The driver takes one host, not a list", hint);
  return { ...first, host: first?.host || "localhost" };
}

/**
 * In other tools' URLs, a path of several parts holds a socket or an instance. Taken as the name of
 * a database, it would send the login to another server.
 */
export function rejectLongPath({ database = "" }: DsnParts, { text }: Context, hint: string): void {
  const hasRawSlash = database.includes("/") && text.includes(`/${database}`);
  if (hasRawSlash) fail("PARSE_ERROR", "The path holds more than the name of a database", hint);
}

/** Warns of a key with two values, or refuses it if it bears on security. */
export function checkRepeats({ repeated = [] }: DsnParts, context: Context): void {
  if (repeated.some(isSecurityKey)) {
    fail("CONFLICTING_PARAMETERS", "A security setting has two values", "Keep one");
  }
  warnOfRepeats(repeated, context);
}

/** Warns of a part that still holds what a provider's page or a template had in its place. */
export function warnOfPlaceholders({ user, password, database }: Login, { warn }: Context): void {
  for (const [part, value] of Object.entries({ "user name": user, password, database })) {
    if (!value || !(isPlaceholder(value) || isUnexpandedVariable(value))) continue;
    const message = `The ${part} looks like a placeholder or an unexpanded variable`;
    warn?.({ reason: "DOUBTFUL_VALUE", message, hint: "Put the real value in its place" });
  }
}
