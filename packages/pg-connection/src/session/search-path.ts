// A search path travels in `options`, which a pooler may refuse, or drop without a word.
import type { ConnectionStringError } from "@x/uri-core";
import { fail, quoteSchema } from "@x/uri-core/shared";
import { findLoneSearchPath } from "../config/server-options.ts";
import type { ConnectionConfig } from "../config/types.ts";
import type { Session } from "./login.ts";
import { queryValue } from "./query.ts";
import type { SessionRequest, Startup } from "./types.ts";

/** Each pooler and proxy has words of its own, but all of them name what they refuse. */
const NAMES_OPTIONS = /\boptions\b|search_path/i;

/** The server's own verdict on a value or a database, which holds with any pooler. */
const INVALID = /^(22|3D)/;

/** Whether a pooler refused `options`, and these set only a search path that may hold anyway. */
export function mayDropOptions(
  { libpq }: ConnectionConfig,
  { options }: Startup,
  { message, reason, code = "" }: ConnectionStringError,
): boolean {
  const refused = NAMES_OPTIONS.test(message) && reason !== "AUTH_REFUSED" && !INVALID.test(code);
  return refused && !libpq && findLoneSearchPath(options) !== undefined;
}

/** The string's search path. The driver's own options come last, and may set another. */
export function findAskedSearchPath({ config, startup }: SessionRequest): string | undefined {
  const driversOwn = startup.options?.split(config.options ?? "").at(-1) ?? "";
  return startup.search_path || /search[_-]path/i.test(driversOwn) ? undefined : config.searchPath;
}

/** Quotes, spaces and letter case apart, which the server may change in showing a path. */
function simplify(path: string): string {
  return path.replace(
    /"([^"]*)"|[^"]+/g,
    (part, quoted?: string) => quoted ?? part.toLowerCase().replace(/\s/g, ""),
  );
}

async function isInEffect(session: Session, wanted: string): Promise<boolean> {
  const path =
    session.parameters.get("search_path") ?? (await queryValue(session, "show search_path"));
  if (simplify(path) === simplify(wanted)) return true;
  // The default path, "$user", public, comes to public where the user has no schema.
  const first = await queryValue(session, "select pg_catalog.current_schema()");
  return simplify(quoteSchema(first)) === simplify(wanted);
}

/** Fails unless the session's unqualified names go where the string asked. */
export async function requireSearchPath(session: Session, wanted: string): Promise<void> {
  if (await isInEffect(session, wanted)) return;
  fail(
    "UNSUPPORTED_PARAMETER",
    "The schema cannot be set: a pooler such as PgBouncer does not pass on search_path",
    "Set it with ALTER ROLE … SET search_path, or connect past the pooler",
  );
}
