import type { SslPlan } from "@x/sslmode";
import type { ToTlsOptionsInput } from "@x/sslmode/node";
import type { ConnectionConfig } from "../config/types.ts";
import type { TrustOptions } from "./types.ts";

/** The plan and the options that `@x/sslmode/node` needs to carry out a config. */
export function toTrust(
  config: ConnectionConfig,
  options: TrustOptions,
): [SslPlan, ToTlsOptionsInput] {
  const { ca, onWarning, env = process.env } = options;
  const { tls, sources } = config;
  // A CA given in code stands in for the default roots, and does not merely add to them.
  const plan =
    ca && sources.sslrootcert?.kind === "default"
      ? { ...tls, rootCert: undefined, clientKeyPassword: tls.clientKeyPassword }
      : tls;
  // Without HOME: the config already names whichever default files it has.
  const { SSL_CERT_FILE, SSL_CERT_DIR, NODE_EXTRA_CA_CERTS } = env;
  return [plan, { ca, onWarning, env: { SSL_CERT_FILE, SSL_CERT_DIR, NODE_EXTRA_CA_CERTS } }];
}
