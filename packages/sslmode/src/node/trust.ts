// What the server's certificate is checked against.
import { fail } from "@x/uri-core/shared";
import { existsSync } from "node:fs";
import type { SslPlan } from "../plan.ts";
import { readAuthority, readCertificates, readCrlDir, readCrls } from "./pem-blocks.ts";
import { fromOption, fromSetting, type PemSource } from "./pem-source.ts";
import { readSystemRoots } from "./system-roots.ts";
import type { ToTlsOptionsInput } from "./types.ts";

/** Whether the option `ca` was given. An empty list names no CA, and so replaces none. */
export function hasAuthority({ ca }: Pick<ToTlsOptionsInput, "ca">): boolean {
  return [ca ?? []].flat().length > 0;
}

/** Whether the plan trusts the system's roots, and has nothing to add to them or to take away. */
export function trustsSystemAlone(plan: SslPlan, input: ToTlsOptionsInput): boolean {
  if (hasAuthority(input) || plan.crl || plan.crlDir) return false;
  return plan.rootCert ? plan.rootCert === "system" : plan.verifyHost && !plan.libpq;
}

/** The certificates to trust, or nothing where the chain goes unchecked. */
function loadRoots(plan: SslPlan, input: ToTlsOptionsInput): string[] | undefined {
  const { rootCert, mode, libpq } = plan;
  const given = [input.ca ?? []].flat().map((ca) => readAuthority(fromOption("ca", ca)));
  const verifies = mode === "verify-ca" || mode === "verify-full";
  if (rootCert === "system") return [...readSystemRoots(input), ...given];
  if (rootCert && (!libpq || verifies || existsSync(rootCert))) {
    return [...readCertificates(fromSetting("Root certificate", rootCert, libpq)), ...given];
  }
  if (given.length > 0) return given;
  if (!verifies) return undefined;
  if (mode === "verify-full" && !libpq) return readSystemRoots(input);
  // Anyone can get a certificate from a public CA, so verify-ca means nothing against those.
  return fail(
    "FILE_ERROR",
    `sslmode=${mode} needs a root certificate, and ~/.postgresql/root.crt does not exist`,
    "Name your CA's file as sslrootcert, or use sslmode=verify-full with sslrootcert=system",
  );
}

function openCrl(crl: string, libpq: boolean): PemSource {
  return fromSetting("Revocation list", crl, libpq);
}

function loadCrls({ crl, crlDir }: SslPlan, verifies: boolean): string[] {
  if (!verifies && (crl ?? crlDir)) {
    fail("CONFLICTING_PARAMETERS", "sslcrl needs a root certificate", "Add sslrootcert");
  }
  return [...(crl ? readCrls(openCrl(crl, false)) : []), ...(crlDir ? readCrlDir(crlDir) : [])];
}

/**
 * libpq goes on with no list at all if it cannot load `sslcrl`. But a file of certificates does
 * load, and then every server fails for want of a list.
 */
function loadLibpqCrls({ crl, crlDir, rootCert }: SslPlan, verifies: boolean): string[] {
  if (!verifies || rootCert === "system") return [];
  let source: PemSource | undefined;
  let lists: string[] = [];
  try {
    source = crl ? openCrl(crl, true) : undefined;
    if (source) lists = readCrls(source);
  } catch (error) {
    const loads = source?.bytes.includes("-----BEGIN CERTIFICATE-----");
    if (!loads) return [];
    if (!crlDir) throw error;
  }
  return crlDir ? [...lists, ...readCrlDir(crlDir)] : lists;
}

export function loadTrust(
  plan: SslPlan,
  input: ToTlsOptionsInput,
): { ca?: string[]; crl?: string[] } {
  const ca = loadRoots(plan, input);
  const crl = plan.libpq ? loadLibpqCrls(plan, !!ca) : loadCrls(plan, !!ca);
  return { ...(ca && { ca }), ...(crl.length > 0 && { crl }) };
}
