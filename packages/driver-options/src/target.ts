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
} from "@x/uri-core/internal";
import type { Context } from "./options.ts";

interface Login {
  user?: string | undefined;
  password?: string | undefined;
  database?: string | undefined;
}

/** A setting typed after the database's name with no `?` before it, as in `shop&ssl=true`. */
const TRAILING_PAIR = /[&;,\s][\w-]+=/;

/** The scheme in lower case, which must be one that `accepts`. `hint` says which those are. */
export function readScheme(
  text: string,
  accepts: (scheme: string) => boolean,
  hint: string,
): string {
  const scheme = text.slice(0, Math.max(findSchemeEnd(text), 0)).toLowerCase();
  if (accepts(scheme)) return scheme;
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

/** Refuses a URL in which a setting would be lost: in the path, or to a later value of its key. */
export function checkUrl({ database = "", repeated = [] }: DsnParts, context: Context): void {
  if (TRAILING_PAIR.test(database)) {
    fail(
      "PARSE_ERROR",
      "A setting follows the path without a ?",
      "Write /name?key=value&key=value",
    );
  }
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
