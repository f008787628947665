import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import tls from "node:tls";
import type { Environment } from "../default-files.ts";
import { createCache } from "./cache.ts";
import { readCertificates } from "./pem-files.ts";

/** Debian and Alpine; Fedora; SUSE; macOS and the BSDs. */
const BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/cert.pem",
];

const stores = /* @__PURE__ */ createCache<string[]>();

/** A fault in a store that the user did not name must not stop a connection. */
function orNone(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function readStores(dirs: string[], extra: string | undefined): string[] {
  // Node 22.15 and later can also read the macOS keychain and the Windows store.
  const { getCACertificates } = tls as { getCACertificates?: (type: string) => string[] };
  const hashed = dirs.flatMap((dir) =>
    orNone(() => readdirSync(dir))
      .filter((name) => /^[\da-f]{8}\.\d+$/.test(name))
      .map((name) => join(dir, name)),
  );
  const files = [BUNDLES.find((path) => existsSync(path)), extra, ...hashed];
  const texts = [
    ...tls.rootCertificates,
    ...(getCACertificates?.("system") ?? []),
    ...files.flatMap((path) => (path ? orNone(() => [readFileSync(path, "utf8")]) : [])),
  ];
  const blocks = texts
    .join("\n")
    .match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g);
  // The stores overlap, and each certificate costs time to parse.
  return [...new Map(blocks?.map((block) => [block.replace(/\s/g, ""), block])).values()];
}

/** Node's own roots, the OS store, and what `SSL_CERT_FILE` and its kin add. */
export function readSystemRoots(env: Environment): string[] {
  const { SSL_CERT_FILE: file, SSL_CERT_DIR: dirs, NODE_EXTRA_CA_CERTS: extra } = env;
  const roots = stores(`${dirs}\0${extra}`, () => readStores(dirs?.split(delimiter) ?? [], extra));
  return file ? [...roots, ...readCertificates(file, "SSL_CERT_FILE")] : [...roots];
}
