// What libpq takes from the machine, or has compiled in.
import { findFs, isPemText } from "@x/uri-core/shared";
import type { Environment } from "./types.ts";

/** Debian's, Red Hat's, and that of a build from source. */
export const SYSTEM_CONFIG_DIRS = [
  "/etc/postgresql-common",
  "/etc/sysconfig/pgsql",
  "/usr/local/pgsql/etc",
];

/** The default of a build from source. Linux distributions change it. */
export const UPSTREAM_SOCKET_DIR = "/tmp";

/** The usual folder that has a server's socket for this port. */
export function findSocketDir(port: number): string | undefined {
  return ["/var/run/postgresql", UPSTREAM_SOCKET_DIR].find((dir) =>
    findFs()?.existsSync(`${dir}/.s.PGSQL.${port}`),
  );
}

/** The path of one of the user's own files, which has another name on Windows. */
export function homeFile(env: Environment, unix: string, windows: string): string | undefined {
  return globalThis.process?.platform === "win32"
    ? env.APPDATA && `${env.APPDATA}/postgresql/${windows}`
    : env.HOME && `${env.HOME}/${unix}`;
}

/** A file's contents in place of its name: a key, several lines, or a line of a passfile. */
function isContents(path: string): boolean {
  return isPemText(path) || path.includes("\n") || /^([^:/]*:){4}/.test(path);
}

/** Names a file in a message, unless the name may hold a secret. */
export function labelFile(kind: string, path: string): string {
  return isContents(path) ? `${kind} (given as its contents, not as a path)` : `${kind} "${path}"`;
}

export function findSystemUser(env: Environment): string | undefined {
  try {
    return process.getBuiltinModule("node:os").userInfo().username;
  } catch {
    // A browser has no user, and neither has a container run under an unlisted uid.
    return env.USER ?? env.USERNAME;
  }
}
