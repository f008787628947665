import { assertString } from "../error.ts";
import { find } from "./find.ts";

/**
 * Where each part of a URI lies. An absent part has no width, so `hostStart > authorityStart`
 * tells that there are credentials, and `pathStart > hostEnd` that there is a port.
 *
 * ```text
 * https://user:pass@example.com:8080/path?query#fragment
 *      |  |   |     |          |    |    |     queryEnd
 *      |  |   |     |          |    |    pathEnd
 *      |  |   |     hostStart  |    pathStart
 *      |  |   userEnd          hostEnd
 *      |  authorityStart
 *      schemeEnd
 * ```
 */
export interface Tokens {
  /** -1 without a scheme. */
  schemeEnd: number;
  /** -1 without an authority; `userEnd`, `hostStart` and `hostEnd` are then -1 too. */
  authorityStart: number;
  userEnd: number;
  hostStart: number;
  hostEnd: number;
  pathStart: number;
  pathEnd: number;
  queryEnd: number;
}

export interface SchemeOptions {
  /** `assumeSchemeHasSlashes` applies to this scheme even though it is known. */
  assumptionsAllowed?: boolean;
  /** `scheme:user@host/path` has an authority. */
  parseSlashlessAuthority?: boolean;
}

export interface ParseOptions {
  /** Text without `scheme://` starts with an authority, unless it starts with `/`, `./` or `../`. */
  assumeSchemeHasSlashes?: boolean;
  /** Schemes, such as `mailto`, that are exempt from `assumeSchemeHasSlashes`. */
  knownSchemes?: readonly string[];
  knownSchemesOptions?: Readonly<Record<string, SchemeOptions>>;
}

/** The colon that ends the scheme, or -1. Beyond RFC 3986, `_` counts: `oracle+cx_oracle`. */
export function findSchemeEnd(text: string): number {
  return /^[a-z][\w+.-]*:/i.test(text) ? text.indexOf(":") : -1;
}

/** The offset after the `//` that follows the scheme, or -1. */
export function findAuthorityStart(text: string, schemeEnd: number): number {
  return text[schemeEnd + 1] === "/" && text[schemeEnd + 2] === "/" ? schemeEnd + 3 : -1;
}

/** The offsets that a connection URI needs; its host list is split apart later. */
export interface Outline extends Omit<Tokens, "schemeEnd" | "hostEnd" | "queryEnd"> {
  /** The first `@` after the authority, or -1. */
  at: number;
}

/**
 * Scans from the authority to the query. What lies before `hostStart` is known to be credentials,
 * and no delimiter is looked for from `end` on.
 */
export function scan(
  text: string,
  authorityStart: number,
  hostStart: number,
  end: number,
): Outline {
  const pathEnd = find(text, "?", hostStart, end);
  const pathStart = find(text, "/", hostStart, pathEnd);
  let at = text.indexOf("@", hostStart);
  while (at >= 0 && at < pathStart) {
    hostStart = at + 1;
    at = text.indexOf("@", hostStart);
  }
  const userEnd =
    hostStart > authorityStart ? find(text, ":", authorityStart, hostStart - 1) : hostStart;
  return { authorityStart, userEnd, hostStart, pathStart, pathEnd, at };
}

/** The colon before a port of digits, or else `end`. */
function findHostEnd(text: string, start: number, end: number): number {
  let at = end - 1;
  while (at >= start && text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57) at--;
  return at >= start && text[at] === ":" ? at : end;
}

/** What starts a path, a query or a fragment, or is empty, and so is no authority: `./a`, `?q`. */
const NO_AUTHORITY = /^(\.{0,2}\/|[?#]|$)/;

/** Where the options let an authority start that has no slashes in front of it, or -1. */
function assumeAuthorityStart(text: string, schemeEnd: number, options: ParseOptions): number {
  const scheme = schemeEnd < 0 ? undefined : text.slice(0, schemeEnd).toLowerCase();
  const matches = (name: string): boolean => name.toLowerCase() === scheme;
  const own = Object.entries(options.knownSchemesOptions ?? {}).find(([key]) => matches(key))?.[1];
  const exempt = options.knownSchemes?.some(matches) && !own?.assumptionsAllowed;
  const assumed = options.assumeSchemeHasSlashes && !exempt;
  if (!assumed && !own?.parseSlashlessAuthority) return -1;
  const start = assumed ? 0 : schemeEnd + 1;
  return NO_AUTHORITY.test(text.slice(start)) ? -1 : start;
}

function tokenizeWithAuthority(text: string, schemeEnd: number, authorityStart: number): Tokens {
  const queryEnd = find(text, "#", authorityStart, text.length);
  const outline = scan(text, authorityStart, authorityStart, queryEnd);
  const { userEnd, hostStart, pathStart, pathEnd } = outline;
  const hostEnd = findHostEnd(text, hostStart, pathStart);
  return { schemeEnd, authorityStart, userEnd, hostStart, hostEnd, pathStart, pathEnd, queryEnd };
}

function tokenizeWithoutAuthority(text: string, schemeEnd: number): Tokens {
  const pathStart = schemeEnd + 1;
  const queryEnd = find(text, "#", pathStart, text.length);
  const pathEnd = find(text, "?", pathStart, queryEnd);
  return {
    schemeEnd,
    authorityStart: -1,
    userEnd: -1,
    hostStart: -1,
    hostEnd: -1,
    pathStart,
    pathEnd,
    queryEnd,
  };
}

/** The offsets of a URI's parts. No string is refused, and nothing is copied or decoded. */
export function tokenize(text: string, options?: ParseOptions): Tokens {
  assertString(text, "URI");
  const schemeEnd = findSchemeEnd(text);
  let authorityStart = findAuthorityStart(text, schemeEnd);
  if (authorityStart < 0 && options) {
    authorityStart = assumeAuthorityStart(text, schemeEnd, options);
  }
  if (authorityStart < 0) return tokenizeWithoutAuthority(text, schemeEnd);
  // In `localhost:8080`, what looked like a scheme is the host.
  return tokenizeWithAuthority(text, authorityStart === 0 ? -1 : schemeEnd, authorityStart);
}
