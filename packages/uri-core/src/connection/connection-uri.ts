import { find } from "../uri/find.ts";
import { mendCredentials } from "./credentials.ts";
import { decodePart, percentEncode } from "../uri/percent.ts";
import { scan, type Outline } from "../uri/tokenize.ts";

/** The `#` that ends the authority in the standard reading, unless it is in the user name. */
function findEndingHash(text: string, authorityStart: number): number {
  const hash = find(text, "#", authorityStart, text.length);
  return find(text, ":", authorityStart, hash) < hash ? hash : text.length;
}

/**
 * The offsets of a connection URI. Unlike a web address it may hold a raw password, and it has no
 * fragment: in the user name, the path and the query, `#` is data.
 */
export function scanConnectionUri(text: string, authorityStart: number): Outline {
  const hash = findEndingHash(text, authorityStart);
  const outline = mendCredentials(text, scan(text, authorityStart, authorityStart, hash));
  // Once the credentials are known, the rest is scanned again with # as data.
  return hash < text.length ? scan(text, authorityStart, outline.hostStart, text.length) : outline;
}

/**
 * The standard reading of a PostgreSQL URI. To libpq, an `@` before the first slash ends the
 * credentials even after a `?`, and `#` is data everywhere.
 */
export function scanLibpqUri(text: string, authorityStart: number): Outline {
  const slash = find(text, "/", authorityStart, text.length);
  const at = find(text, "@", authorityStart, slash);
  return scan(text, authorityStart, at < slash ? at + 1 : authorityStart, text.length);
}

/** The decoded user name, unless it is empty. */
export function readUser(text: string, { authorityStart, userEnd }: Outline): string | undefined {
  return userEnd > authorityStart
    ? decodePart(text.slice(authorityStart, userEnd), "User name", authorityStart, true)
    : undefined;
}

/** The decoded password, which is empty in `user:@host`. */
export function readPassword(text: string, { userEnd, hostStart }: Outline): string | undefined {
  return hostStart > userEnd + 1
    ? decodePart(text.slice(userEnd + 1, hostStart - 1), "Password", userEnd + 1, true)
    : undefined;
}

/** Writes `user:password@`, or nothing. */
export function formatCredentials(user?: string, password?: string): string {
  const name = percentEncode(user ?? "");
  if (password !== undefined) return `${name}:${percentEncode(password)}@`;
  return name ? `${name}@` : "";
}

/** Writes `?key=value&…`, or nothing. */
export function formatQuery(pairs: Iterable<readonly [string, string]>): string {
  const written = Array.from(pairs, (pair) => pair.map(percentEncode).join("="));
  return written.length > 0 ? `?${written.join("&")}` : "";
}
