import { fail, readTextFile } from "@x/uri-core/internal";
import type { ConnectionOptions, Options, SSLConfig } from "./types.ts";

function read(path: unknown, kind: string): string {
  return readTextFile(`${path}`, `${kind} "${path}"`);
}

function applyLibpqMode(ssl: SSLConfig, mode: unknown): void {
  if (mode === "verify-ca" && !ssl.ca) {
    fail(
      "CONFLICTING_PARAMETERS",
      "sslmode=verify-ca needs sslrootcert, since anyone can get a certificate from a public CA",
      "Name your CA's file as sslrootcert, or use sslmode=verify-full",
    );
  }
  if (mode === "verify-ca" || (mode === "require" && ssl.ca)) {
    ssl.checkServerIdentity = () => undefined;
  } else if (mode === "prefer" || mode === "require") ssl.rejectUnauthorized = false;
}

/** Sets `config.ssl` with pg-connection-string's meanings, which are not libpq's. */
export function applySsl(config: ConnectionOptions, options: Options | undefined): void {
  const { ssl: flag, sslmode, sslcert, sslkey, sslrootcert, uselibpqcompat } = config;
  if (options?.useLibpqCompat && uselibpqcompat) {
    fail("CONFLICTING_PARAMETERS", "Both useLibpqCompat and uselibpqcompat are set", "Keep one");
  }
  if (!(sslmode || sslcert || sslkey || sslrootcert)) {
    if (flag === "0" || flag === "false") config.ssl = false;
    else if (flag === "1" || flag === "true") config.ssl = true;
    else if (flag === undefined && config.sslnegotiation === "direct") config.ssl = true;
    return;
  }
  const ssl: SSLConfig = {};
  if (sslcert) ssl.cert = read(sslcert, "Client certificate");
  if (sslkey) ssl.key = read(sslkey, "Client key");
  if (sslrootcert && sslrootcert !== "system") ssl.ca = read(sslrootcert, "Root certificate");
  if (sslrootcert === "system" && sslmode && sslmode !== "verify-full") {
    fail("CONFLICTING_PARAMETERS", "sslrootcert=system needs sslmode=verify-full");
  }
  if (options?.useLibpqCompat || uselibpqcompat === "true") applyLibpqMode(ssl, sslmode);
  else if (sslmode === "no-verify") ssl.rejectUnauthorized = false;
  config.ssl = sslmode === "disable" ? false : ssl;
}
