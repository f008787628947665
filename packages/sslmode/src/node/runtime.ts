// What Bun and Deno take among Node's TLS options, but do not enforce.
import { fail } from "@x/uri-core/shared";
import type { PeerCertificate } from "node:tls";
import type { SslPlan } from "../plan.ts";

/** The DER tag of a certificate's version, which one of version 1 leaves out. */
const VERSION_TAG = 0xa0;

export function findOtherRuntime(): "Bun" | "Deno" | undefined {
  if (process.versions.bun) return "Bun";
  return process.versions.deno ? "Deno" : undefined;
}

export function rejectUnenforced(plan: SslPlan, crl: string[] | undefined): void {
  const runtime = findOtherRuntime();
  if (runtime === "Deno" && crl) {
    const hint = "Use Node or Bun; or drop sslcrl, sslcrldir and ~/.postgresql/root.crl";
    fail("UNSUPPORTED_PARAMETER", "Deno cannot check a revocation list", hint);
  }
  if (runtime && plan.clientCertMode === "require") {
    const message = `${runtime} cannot tell whether the server asked for a client certificate`;
    fail("UNSUPPORTED_PARAMETER", message, "Use Node, or drop sslcertmode=require");
  }
}

/** Where the content of the DER element at `at` starts. */
function skipHeader(der: Uint8Array, at: number): number {
  const length = der[at + 1] ?? 0;
  return at + 2 + (length < 0x80 ? 0 : length - 0x80);
}

/** Of a version 1 certificate Deno compares only the issuer's name, so a forged one would pass. */
export function checkVerifiable({ raw }: PeerCertificate): Error | undefined {
  if (findOtherRuntime() !== "Deno") return undefined;
  if (raw[skipHeader(raw, skipHeader(raw, 0))] === VERSION_TAG) return undefined;
  const error = new Error("Deno cannot verify a certificate of X.509 version 1");
  return Object.assign(error, { code: "ERR_TLS_CERT_VERSION_1" });
}
