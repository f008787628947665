import { fail, isPemText, readTextFile } from "@x/uri-core/shared";
import type { ConnectionOptions, Options, SSLConfig } from "./types.ts";

/** What `ssl=` means when no other TLS parameter is given. Other words stay as they are. */
const FLAGS = new Map<unknown, boolean>([
  ["0", false],
  ["false", false],
  ["1", true],
  ["true", true],
]);

function applyFlag(config: ConnectionOptions): void {
  if (FLAGS.has(config.ssl)) config.ssl = FLAGS.get(config.ssl);
  else if (config.ssl === undefined && config.sslnegotiation === "direct") config.ssl = true;
}

/** A variable often holds the PEM text itself, which as a path would be shown in an error. */
function readFile(path: unknown, kind: string): string {
  return isPemText(path) ? `${path}` : readTextFile(`${path}`, `${kind} "${path}"`);
}

function readFiles({ sslcert, sslkey, sslrootcert }: ConnectionOptions): SSLConfig {
  const ssl: SSLConfig = {};
  if (sslcert === "system") {
    fail("FILE_ERROR", "sslcert names a client certificate's file", "Write sslrootcert=system");
  }
  if (sslcert) ssl.cert = readFile(sslcert, "Client certificate");
  if (sslkey) ssl.key = readFile(sslkey, "Client key");
  if (sslrootcert && sslrootcert !== "system") ssl.ca = readFile(sslrootcert, "Root certificate");
  return ssl;
}

/** The checks that a mode switches off, with libpq's meanings. */
function relaxAsLibpq(mode: unknown, hasCa: boolean): SSLConfig {
  if (mode === "verify-ca" && !hasCa) {
    fail(
      "CONFLICTING_PARAMETERS",
      "sslmode=verify-ca needs sslrootcert, since anyone can get a certificate from a public CA",
      "Name your CA's file as sslrootcert, or use sslmode=verify-full",
    );
  }
  if (mode === "verify-ca" || (mode === "require" && hasCa)) {
    return { checkServerIdentity: () => undefined };
  }
  return mode === "prefer" || mode === "require" ? { rejectUnauthorized: false } : {};
}

/** For pg, every mode but its own `no-verify` checks everything. */
function relaxAsPg(mode: unknown): SSLConfig {
  return mode === "no-verify" ? { rejectUnauthorized: false } : {};
}

function toSsl(config: ConnectionOptions, asLibpq: boolean): SSLConfig | false {
  const { sslmode, sslrootcert } = config;
  const files = readFiles(config);
  if (sslrootcert === "system" && sslmode && sslmode !== "verify-full") {
    fail("CONFLICTING_PARAMETERS", "sslrootcert=system needs sslmode=verify-full");
  }
  if (sslmode === "disable") return false;
  return { ...files, ...(asLibpq ? relaxAsLibpq(sslmode, !!files.ca) : relaxAsPg(sslmode)) };
}

/** Sets `config.ssl` with pg-connection-string's meanings, which are not libpq's. */
export function applySsl(config: ConnectionOptions, options: Options | undefined): void {
  const { sslmode, sslcert, sslkey, sslrootcert, uselibpqcompat } = config;
  if (options?.useLibpqCompat && uselibpqcompat) {
    fail("CONFLICTING_PARAMETERS", "Both useLibpqCompat and uselibpqcompat are set", "Keep one");
  }
  const asLibpq = options?.useLibpqCompat || uselibpqcompat === "true";
  if (sslmode || sslcert || sslkey || sslrootcert) config.ssl = toSsl(config, asLibpq);
  else applyFlag(config);
}
