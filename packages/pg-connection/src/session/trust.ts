import type { SslPlan } from "@x/sslmode";
import type { ToTlsOptionsInput } from "@x/sslmode/node";
import type { ConnectionConfig } from "../config/types.ts";
import type { TrustOptions } from "./types.ts";

/** A changed copy. Spreading alone would lose the key's password, which is not enumerable. */
export function amendPlan(plan: SslPlan, changes: Partial<SslPlan>): SslPlan {
  return { ...plan, clientKeyPassword: plan.clientKeyPassword, ...changes };
}

/** The plan and the options that `@x/sslmode/node` needs to carry out a config. */
export function toTrust(
  config: ConnectionConfig,
  options: TrustOptions,
): [SslPlan, ToTlsOptionsInput] {
  const { ca, cert, key, onWarning, env = process.env } = options;
  const { tls, sources } = config;
  // A CA given in code stands in for the default roots, and does not merely add to them.
  const replacesRoots = ca && sources.sslrootcert?.kind === "default";
  const plan = replacesRoots ? amendPlan(tls, { rootCert: undefined }) : tls;
  // Without HOME: the config already names whichever default files it has.
  const { SSL_CERT_FILE, SSL_CERT_DIR, NODE_EXTRA_CA_CERTS } = env;
  const stores = { SSL_CERT_FILE, SSL_CERT_DIR, NODE_EXTRA_CA_CERTS };
  return [plan, { ca, cert, key, onWarning, env: stores }];
}
