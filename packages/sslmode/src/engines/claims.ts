import { fail } from "@x/uri-core/shared";
import { demandsTls, SSL_MODES, type SslMode } from "../mode.ts";

/**
 * What one setting says about TLS. Most engines spread it over several keys, of which only some
 * name a mode outright.
 */
export type Claim =
  | SslMode
  /** TLS is a must, with every check that is not waived. */
  | "on"
  /** Like `on`, but any other setting may turn it off. Naming a CA says this. */
  | "implied"
  /** Like `implied`, and the certificate must be checked, whatever else is said. */
  | "check"
  | "waive chain"
  | "waive name"
  | "nothing";

/**
 * The mode that the claims add up to. A mode that is named beats a waiver, and the strongest of
 * several counts, so that no setting weakens another.
 */
export function settle(claims: Claim[]): SslMode | undefined {
  const says = (...any: Claim[]): boolean => any.some((claim) => claims.includes(claim));
  const named = SSL_MODES.filter((mode) => says(mode)).at(-1);
  const isDemanded = says("on", ...SSL_MODES.filter(demandsTls));
  if (isDemanded && says("disable", "allow")) {
    fail("CONFLICTING_PARAMETERS", "One setting demands TLS and another turns it off");
  }
  // A certificate that must be checked leaves no room to fall back.
  const isOverruled = isDemanded || (named === "prefer" && says("check"));
  if (named && !isOverruled) return named;
  if (says("verify-ca", "verify-full")) return named;
  if (says("require", "waive chain") && !says("check")) return "require";
  if (says("waive name")) return "verify-ca";
  return says("on", "implied", "check") ? "verify-full" : undefined;
}
