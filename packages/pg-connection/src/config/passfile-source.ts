// The passfile as the last source of a password: read while resolving, and again for each login.
import { findFs, type WarningOptions } from "@x/uri-core/shared";
import { fill, type Draft } from "./draft.ts";
import { hostOf } from "./endpoints.ts";
import { findSocketDir, homeFile, UPSTREAM_SOCKET_DIR } from "./machine.ts";
import { findPassword, readPassfile } from "./passfile.ts";
import type { Endpoint, Environment } from "./types.ts";

/** In a passfile, the default socket folder goes by `localhost`. */
function passfileHost(host: string, port: number): string {
  if (!host.startsWith("/")) return host;
  return host === (findSocketDir(port) ?? UPSTREAM_SOCKET_DIR) ? "localhost" : host;
}

/**
 * Gives a function that reads the file's lines. The last good ones stand while the file is gone or
 * empty, as in the middle of a rotation. Each fault is reported once.
 */
function createReader(path: string, named: boolean): (options: WarningOptions) => string[] {
  const reported = new Set<string>();
  let lastGood: string[] = [];
  return ({ onWarning }) => {
    if (!named && !findFs()?.existsSync(path)) return lastGood;
    const lines = readPassfile(path, (warning) => {
      if (!reported.has(warning.message)) onWarning?.(warning);
      reported.add(warning.message);
    });
    if (lines.length > 0) lastGood = lines;
    return lastGood;
  };
}

export function offerPassfile(draft: Draft, endpoints: Endpoint[], env: Environment): void {
  const { password, passfile, user = "", dbname } = draft.values;
  const path = passfile || homeFile(env, ".pgpass", "pgpass.conf");
  delete draft.values.passfile;
  if (password || draft.provider || draft.passwords || !path) return;

  const read = createReader(path, !!passfile);
  // As given, since a folder beside a hostaddr is not dialled but is still looked up.
  const hosts = draft.values.host?.split(",") ?? [];
  const find = (
    lines: string[],
    index: number,
    database: string,
    name: string,
  ): string | undefined => {
    const endpoint = endpoints[index] as Endpoint;
    const host = passfileHost(hosts[index] || hostOf(endpoint), endpoint.port);
    return findPassword(lines, [host, `${endpoint.port}`, database, name]);
  };
  draft.askPassfile = (index, login, options) =>
    find(read(options), index, login.database, login.user);

  const lines = read({ onWarning: (warning) => draft.warnings.push(warning) });
  const passwords = endpoints.map((_, index) => find(lines, index, dbname || user, user));
  if (!passwords.some(Boolean)) return;
  draft.passwords = passwords;
  draft.sources.password = { kind: "passfile", name: path };
  // No string can hold several passwords, so writers need to name the file.
  if (new Set(passwords).size > 1) fill(draft, "passfile", path, draft.sources.passfile);
}
