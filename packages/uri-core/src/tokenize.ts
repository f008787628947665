import { COLON, DOT, find, isDigit, isLetter, SLASH } from "./chars.ts";
import { assertString } from "./error.ts";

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
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isLetter(code)) continue;
    if (at === 0) break;
    if (code === COLON) return at;
    if (!isDigit(code) && code !== DOT && !"+-_".includes(text.charAt(at))) break;
  }
  return -1;
}

/** The offset after the `//` that follows the scheme, or -1. */
export function findAuthorityStart(text: string, schemeEnd: number): number {
  const start = schemeEnd + 3;
  return start <= text.length &&
    text.charCodeAt(start - 2) === SLASH &&
    text.charCodeAt(start - 1) === SLASH
    ? start
    : -1;
}

/**
 * Finds the other offsets once the first two are known. No delimiter before `from` ends the
 * authority, and none is looked for from `end` on.
 */
export function scan(
  text: string,
  schemeEnd: number,
  authorityStart: number,
  from: number,
  end: number,
): Tokens {
  const pathEnd = find(text, "?", from, end);
  let pathStart = from;
  let hostStart = authorityStart;
  let userEnd = authorityStart;
  let hostEnd = authorityStart;
  if (authorityStart >= 0) {
    pathStart = find(text, "/", from, pathEnd);
    for (let at = from; (at = find(text, "@", at, pathStart)) < pathStart;) hostStart = ++at;
    if (hostStart > authorityStart) userEnd = find(text, ":", authorityStart, hostStart - 1);
    hostEnd = pathStart - 1;
    while (hostEnd >= hostStart && isDigit(text.charCodeAt(hostEnd))) hostEnd--;
    if (hostEnd < hostStart || text.charCodeAt(hostEnd) !== COLON) hostEnd = pathStart;
  }
  const queryEnd = end;
  return { schemeEnd, authorityStart, userEnd, hostStart, hostEnd, pathStart, pathEnd, queryEnd };
}

/** Where an authority starts that has no slashes in front of it, or -1. */
function assumeAuthorityStart(text: string, schemeEnd: number, options: ParseOptions): number {
  const scheme = schemeEnd < 0 ? undefined : text.slice(0, schemeEnd).toLowerCase();
  const matches = (name: string): boolean => name.toLowerCase() === scheme;
  const own = Object.entries(options.knownSchemesOptions ?? {}).find(([key]) => matches(key))?.[1];
  const exempt = options.knownSchemes?.some(matches) && !own?.assumptionsAllowed;
  const assumed = options.assumeSchemeHasSlashes && !exempt;
  const start = assumed ? 0 : own?.parseSlashlessAuthority ? schemeEnd + 1 : -1;
  return start < 0 || /^(\.{0,2}\/|[?#]|$)/.test(text.slice(start)) ? -1 : start;
}

/** The offsets of a URI's parts. No string is refused, and nothing is copied or decoded. */
export function tokenize(text: string, options?: ParseOptions): Tokens {
  assertString(text, "URI");
  let schemeEnd = findSchemeEnd(text);
  let authorityStart = findAuthorityStart(text, schemeEnd);
  if (authorityStart < 0 && options) {
    authorityStart = assumeAuthorityStart(text, schemeEnd, options);
    if (authorityStart === 0) schemeEnd = -1;
  }
  const from = authorityStart < 0 ? schemeEnd + 1 : authorityStart;
  return scan(text, schemeEnd, authorityStart, from, find(text, "#", from, text.length));
}
