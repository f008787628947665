// Startup parameters that a pooler may refuse, and that a session can do without.
import type { ConnectionStringError } from "@x/uri-core";
import { readDriverSettings, toServerTimeouts } from "../config/driver-keys.ts";
import { findLoneSearchPath } from "../config/server-options.ts";
import type { ConnectionConfig } from "../config/types.ts";
import type { SessionRequest, Startup } from "./types.ts";

/** The server's own verdict on a value or a database, which holds with any pooler. */
const INVALID = /^(22|3D)/;

/**
 * `options` that set only a search path, which may hold anyway; and the timeouts of the string,
 * which is often shared by direct and pooled connections. A timeout given in code is meant for this one.
 */
export function listDispensable(config: ConnectionConfig, startup: Startup): string[] {
  if (config.libpq) return [];
  const timeouts = Object.entries(toServerTimeouts(readDriverSettings(config.extras)));
  const names = timeouts.filter(([name, value]) => startup[name] === value).map(([name]) => name);
  return findLoneSearchPath(startup.options) === undefined ? names : ["options", ...names];
}

/** Each pooler and proxy has words of its own, but all of them name what they refuse. */
export function findRefused(
  config: ConnectionConfig,
  startup: Startup,
  { message, reason, code = "" }: ConnectionStringError,
): string | undefined {
  if (reason === "AUTH_REFUSED" || INVALID.test(code)) return undefined;
  const words = message.toLowerCase().replaceAll("search_path", "options").split(/\W/);
  return listDispensable(config, startup).find((name) => words.includes(name));
}

/** A search path needs no warning, since it is checked. */
export function warnOfDropped({ onWarning }: SessionRequest, name: string): void {
  if (name === "options") return;
  onWarning?.({
    reason: "IGNORED_PARAMETER",
    message: `${name} has no effect: the pooler refuses it`,
    hint: `Set it with ALTER ROLE … SET ${name}, and drop it from the string`,
  });
}
