import type { SslMode } from "../mode.ts";
import type { Engine } from "./table.ts";
import { MODE_WORDS, writeMode } from "./words.ts";

export interface TlsSpelling {
  /** Only for an engine whose scheme tells. */
  scheme?: string;
  params: Record<string, string>;
}

const WRITTEN: Record<Exclude<Engine, "mysql">, Partial<Record<SslMode, TlsSpelling>>> = {
  redis: {
    disable: { scheme: "redis", params: {} },
    require: { scheme: "rediss", params: { ssl_cert_reqs: "none" } },
    "verify-ca": { scheme: "rediss", params: { ssl_check_hostname: "false" } },
    "verify-full": { scheme: "rediss", params: {} },
  },
  mongodb: {
    disable: { params: { tls: "false" } },
    require: { params: { tls: "true", tlsAllowInvalidCertificates: "true" } },
    "verify-ca": { params: { tls: "true", tlsAllowInvalidHostnames: "true" } },
    "verify-full": { params: { tls: "true" } },
  },
  amqp: {
    disable: { scheme: "amqp", params: {} },
    require: { scheme: "amqps", params: { verify: "verify_none" } },
    "verify-full": { scheme: "amqps", params: {} },
  },
  sqlserver: {
    allow: { params: { encrypt: "false" } },
    require: { params: { encrypt: "true", trustServerCertificate: "true" } },
    "verify-full": { params: { encrypt: "true" } },
  },
};

/** The engine's most widely read spelling of a mode, if it has one. */
export function writeTls(engine: Engine, mode: SslMode): TlsSpelling | undefined {
  if (engine !== "mysql") return structuredClone(WRITTEN[engine][mode]);
  const word = writeMode(MODE_WORDS.mysql, mode);
  return word ? { params: { "ssl-mode": word } } : undefined;
}
