import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import tls from "node:tls";
import { createCache } from "./cache.ts";
import { readCertificates } from "./pem-blocks.ts";
import { fromFile } from "./pem-source.ts";
import { findOtherRuntime } from "./runtime.ts";
import type { ToTlsOptionsInput } from "./types.ts";

/** Debian and Alpine; Fedora; SUSE; macOS and the BSDs. */
const BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/cert.pem",
];

const CERTIFICATE_BLOCK = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

const stores = /* @__PURE__ */ createCache<string[]>();
let hasReadStores = false;

/** Node 22.15 and later can list its stores, the macOS keychain and the Windows store among them. */
function listNodeStore(type: "default" | "bundled" | "extra" | "system"): string[] {
  return (
    (tls as { getCACertificates?: (type: string) => string[] }).getCACertificates?.(type) ?? []
  );
}

/** A fault in a store that the user did not name must not stop a connection. */
function orNone(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function readStores(dirs: string[], extra: string | undefined): string[] {
  const hashed = dirs.flatMap((dir) =>
    orNone(() => readdirSync(dir))
      .filter((name) => /^[\da-f]{8}\.\d+$/.test(name))
      .map((name) => join(dir, name)),
  );
  const files = [BUNDLES.find((path) => existsSync(path)), extra, ...hashed];
  const texts = [
    ...tls.rootCertificates,
    ...listNodeStore("system"),
    ...files.flatMap((path) => (path ? orNone(() => [readFileSync(path, "utf8")]) : [])),
  ];
  const blocks = texts.join("\n").match(CERTIFICATE_BLOCK);
  // The stores overlap, and each certificate costs time to parse.
  return [...new Map(blocks?.map((block) => [block.replace(/\s/g, ""), block])).values()];
}

/** OpenSSL goes on without this file if it cannot load it, as when `SSL_CERT_DIR` is meant. */
function readCertFile(path: string, { onWarning }: ToTlsOptionsInput): string[] {
  try {
    return readCertificates(fromFile("SSL_CERT_FILE", path));
  } catch (error) {
    onWarning?.({ reason: "IGNORED_FILE", message: (error as Error).message });
    return [];
  }
}

/** Node's own roots, the OS store, and what `SSL_CERT_FILE` and its kin add. */
export function readSystemRoots(input: ToTlsOptionsInput): string[] {
  const {
    SSL_CERT_FILE: file,
    SSL_CERT_DIR: dirs,
    NODE_EXTRA_CA_CERTS: extra,
  } = input.env ?? process.env;
  hasReadStores = true;
  const roots = stores(`${dirs}\0${extra}`, () => readStores(dirs?.split(delimiter) ?? [], extra));
  return [...roots, ...(file ? readCertFile(file, input) : [])];
}

/** Whether a flag, another runtime or the program has given the default store other roots. */
function isNodeStoreChanged(): boolean {
  const { execArgv, env } = process;
  if (findOtherRuntime()) return true;
  if (/--use.(openssl|system).ca/.test(`${execArgv} ${env.NODE_OPTIONS}`)) return true;
  const usual = new Set([...listNodeStore("bundled"), ...listNodeStore("extra")]);
  return !listNodeStore("default").every((root) => usual.has(root));
}

/** Whether Node's default store saves any time, and trusts no root that `readSystemRoots` lacks. */
export function mayStartWithNodeRoots({ env = process.env }: ToTlsOptionsInput): boolean {
  if (hasReadStores || env.NODE_EXTRA_CA_CERTS !== process.env.NODE_EXTRA_CA_CERTS) return false;
  return !isNodeStoreChanged();
}
