import { assertObject, fail, type WarningOptions } from "@x/uri-core/internal";
import { existsSync } from "node:fs";
import { isIP } from "node:net";
import type { ConnectionOptions } from "node:tls";
import { findDefaultTlsFiles, type Environment } from "../default-files.ts";
import type { SslPlan } from "../plan.ts";
import { checkHostName } from "./host-name.ts";
import { checkAuthority, readCertificates, readCrlDir, readCrls, readKey } from "./pem-files.ts";
import { readSystemRoots } from "./system-roots.ts";

export interface ToTlsOptionsInput extends WarningOptions {
  /** The name to verify and to send as SNI. Without it, the one that the driver dials is verified. */
  host?: string | undefined;
  /** PEM certificates to trust, beside those of the plan's root certificate. */
  ca?: string | Buffer | readonly (string | Buffer)[] | undefined;
  /** Read for `HOME`, `SSL_CERT_FILE`, `SSL_CERT_DIR` and `NODE_EXTRA_CA_CERTS`. */
  env?: Environment | undefined;
}

/** Options for `tls.connect`, and for the `ssl` option of `pg`, postgres.js and `mysql2`. */
export interface TlsOptions extends ConnectionOptions {
  ca?: string[];
  crl?: string[];
  cert?: string;
  key?: string;
  rejectUnauthorized: boolean;
  /** For `mysql2`, which checks no name without it. */
  verifyIdentity: boolean;
}

export const ALPN_PROTOCOL = "postgresql";

/** The certificates to trust, or nothing where the chain goes unchecked. */
function loadRoots(
  plan: SslPlan,
  input: ToTlsOptionsInput,
  env: Environment,
): string[] | undefined {
  const { rootCert, mode, libpq } = plan;
  const given = [input.ca ?? []].flat().map(checkAuthority);
  const verifies = mode === "verify-ca" || mode === "verify-full";
  if (rootCert === "system") return [...readSystemRoots(env), ...given];
  if (rootCert && (!libpq || verifies || existsSync(rootCert))) {
    return [...readCertificates(rootCert, "Root certificate"), ...given];
  }
  if (given.length > 0) return given;
  if (!verifies) return undefined;
  if (mode === "verify-full" && !libpq) return readSystemRoots(env);
  // Anyone can get a certificate from a public CA, so verify-ca means nothing against those.
  return fail(
    "FILE_ERROR",
    `sslmode=${mode} needs a root certificate, and ~/.postgresql/root.crt does not exist`,
    "Name your CA's file as sslrootcert, or use sslmode=verify-full with sslrootcert=system",
  );
}

function loadCrls({ crl, crlDir, libpq, rootCert }: SslPlan, verifies: boolean): string[] {
  if (libpq && (!verifies || rootCert === "system")) return [];
  if (!verifies && (crl ?? crlDir)) {
    fail("CONFLICTING_PARAMETERS", "sslcrl needs a root certificate", "Add sslrootcert");
  }
  let lists: string[] = [];
  try {
    if (crl) lists = readCrls(crl);
  } catch (error) {
    // libpq goes on without any list if it cannot read this one.
    if (libpq) return [];
    throw error;
  }
  return crlDir ? [...lists, ...readCrlDir(crlDir)] : lists;
}

function loadIdentity(plan: SslPlan, input: ToTlsOptionsInput): { cert?: string; key?: string } {
  const { clientCert, clientKey, libpq } = plan;
  if (plan.clientCertMode === "disable") return {};
  if (!clientCert || (libpq && !existsSync(clientCert))) {
    if (clientKey && !libpq)
      fail("CONFLICTING_PARAMETERS", "sslkey needs an sslcert to go with it");
    return {};
  }
  const cert = readCertificates(clientCert, "Client certificate").join("");
  // To Prisma, sslcert is the server's CA.
  const hint = "Add sslkey; or, if the file is the server's CA, name it as sslrootcert";
  const path =
    clientKey ?? fail("FILE_ERROR", `Client certificate "${clientCert}" has no key`, hint);
  const options = { passphrase: plan.clientKeyPassword, strict: libpq, onWarning: input.onWarning };
  return { cert, key: readKey(path, cert, options) };
}

/**
 * Loads a plan's files, or the default ones in `~/.postgresql`, and gives the options for its TLS
 * attempt; `undefined` if it has none. As in libpq, having a root certificate turns on the chain
 * check in every mode.
 */
export function toTlsOptions(plan: SslPlan, input: ToTlsOptionsInput = {}): TlsOptions | undefined {
  assertObject(plan, "Plan");
  if (!plan.attempts.includes("tls")) return undefined;
  const { host, env = process.env } = input;
  const found = findDefaultTlsFiles(plan, env);
  const whole: SslPlan = {
    rootCert: input.ca ? undefined : found.sslrootcert,
    crl: input.ca ? undefined : found.sslcrl,
    clientCert: found.sslcert,
    clientKey: found.sslkey,
    clientKeyPassword: plan.clientKeyPassword,
    ...plan,
  };
  const ca = loadRoots(whole, input, env);
  const crl = loadCrls(whole, !!ca);
  const options: TlsOptions = {
    rejectUnauthorized: !!ca,
    verifyIdentity: plan.verifyHost,
    checkServerIdentity: (dialled, certificate) =>
      plan.verifyHost ? checkHostName(host ?? dialled, certificate) : undefined,
    minVersion: plan.minVersion,
    ...loadIdentity(whole, input),
  };
  if (ca) options.ca = ca;
  if (crl.length > 0) options.crl = crl;
  if (plan.maxVersion) options.maxVersion = plan.maxVersion;
  if (plan.negotiation === "direct") options.ALPNProtocols = [ALPN_PROTOCOL];
  // An empty name keeps a driver from filling in its own.
  if (!plan.sni || host) options.servername = plan.sni && host && !isIP(host) ? host : "";
  return options;
}
