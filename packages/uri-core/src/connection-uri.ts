import { find } from "./chars.ts";
import { mendCredentials } from "./credentials.ts";
import { fail } from "./error.ts";
import { decodePart, percentEncode } from "./percent.ts";
import { scan, type Tokens } from "./tokenize.ts";

/**
 * The offsets of a connection URI. Unlike a web address it may hold a raw password, and it has no
 * fragment: in the path and the query, `#` is data.
 */
export function scanConnectionUri(text: string, schemeEnd: number, authorityStart: number): Tokens {
  const hash = find(text, "#", authorityStart, text.length);
  let tokens = scan(text, schemeEnd, authorityStart, authorityStart, hash);
  if (hash < text.length && tokens.pathStart < hash) {
    tokens = scan(text, schemeEnd, authorityStart, authorityStart, text.length);
  }
  tokens = mendCredentials(text, tokens);
  const { pathStart } = tokens;
  if (pathStart === hash && hash < text.length) {
    fail("PARSE_ERROR", "A # follows the host", "Write a literal # as %23", {
      start: hash,
      end: hash + 1,
    });
  }
  return tokens;
}

/**
 * The standard reading of a PostgreSQL URI. To libpq, an `@` before the first slash ends the
 * credentials even after a `?`, and `#` is data everywhere.
 */
export function scanLibpqUri(text: string, schemeEnd: number, authorityStart: number): Tokens {
  const slash = find(text, "/", authorityStart, text.length);
  const at = find(text, "@", authorityStart, slash);
  return scan(text, schemeEnd, authorityStart, at < slash ? at : authorityStart, text.length);
}

/** The decoded user name, unless it is empty. */
export function readUser(text: string, { authorityStart, userEnd }: Tokens): string | undefined {
  return userEnd > authorityStart
    ? decodePart(text.slice(authorityStart, userEnd), "User name", authorityStart, true)
    : undefined;
}

/** The decoded password, which is empty in `user:@host`. */
export function readPassword(text: string, { userEnd, hostStart }: Tokens): string | undefined {
  return hostStart > userEnd + 1
    ? decodePart(text.slice(userEnd + 1, hostStart - 1), "Password", userEnd + 1, true)
    : undefined;
}

/** Writes `user:password@`, or nothing. */
export function formatCredentials(user?: string, password?: string): string {
  const name = percentEncode(user ?? "");
  return password === undefined ? name && `${name}@` : `${name}:${percentEncode(password)}@`;
}

/** Writes `?key=value&…`, or nothing. */
export function formatQuery(pairs: Iterable<readonly [string, string]>): string {
  const written = Array.from(pairs, (pair) => pair.map(percentEncode).join("="));
  return written.length > 0 ? `?${written.join("&")}` : "";
}
