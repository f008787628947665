import { findFs } from "@x/uri-core/internal";
import type { SslPlan } from "./plan.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/**
 * The files in `~/.postgresql` that libpq would use where the plan names none, under their libpq
 * keywords. Only `env` tells where home is. Without a file system there are none.
 */
export function findDefaultTlsFiles(
  plan: SslPlan,
  env: Environment,
): { sslrootcert?: string; sslcrl?: string; sslcert?: string; sslkey?: string } {
  const windows = globalThis.process?.platform === "win32";
  const home = windows ? env.APPDATA : env.HOME;
  if (!home || !plan.attempts.includes("tls")) return {};
  const path = (name: string): string => `${home}/${windows ? "" : "."}postgresql/${name}`;
  const found: ReturnType<typeof findDefaultTlsFiles> = {};
  const look = (keyword: keyof typeof found, name: string): void => {
    if (findFs()?.existsSync(path(name))) found[keyword] = path(name);
  };

  if (!plan.rootCert) look("sslrootcert", "root.crt");
  const root = plan.rootCert ?? found.sslrootcert;
  if (root && root !== "system" && !plan.crl && !plan.crlDir) look("sslcrl", "root.crl");
  if (plan.clientCertMode !== "disable") {
    if (!plan.clientCert) look("sslcert", "postgresql.crt");
    if ((plan.clientCert ?? found.sslcert) && !plan.clientKey) look("sslkey", "postgresql.key");
  }
  return found;
}
