import type { WarningOptions } from "@x/uri-core/shared";

export interface Options extends WarningOptions {
  /** Gives `sslmode` libpq's meanings, as `uselibpqcompat=true` in the string does. */
  useLibpqCompat?: boolean;
}

export interface SSLConfig {
  ca?: string;
  cert?: string | null;
  key?: string;
  rejectUnauthorized?: boolean;
  checkServerIdentity?: () => undefined;
}

/** What `parse` gives. Every query parameter is there too, under its own name. */
export interface ConnectionOptions {
  host: string | null;
  port?: string | null;
  user?: string;
  password?: string;
  database: string | null | undefined;
  client_encoding?: string;
  ssl?: boolean | string | SSLConfig;
  sslnegotiation?: "postgres" | "direct";
  application_name?: string;
  fallback_application_name?: string;
  options?: string;
  keepalives?: number;
  [key: string]: unknown;
}

/** Fits the `ClientConfig` of `pg`, without needing its types. */
export interface ClientConfig {
  host?: string;
  port?: number;
  user?: string;
  password?: string;
  database?: string;
  client_encoding?: string;
  ssl?: boolean | (Omit<SSLConfig, "cert"> & { cert?: string });
  application_name?: string;
  fallback_application_name?: string;
  options?: string;
}
