import { TLS_KEYWORDS } from "@x/sslmode/shared";

/**
 * The names alone, so that a bundle which only parses does not carry the whole table. The compiler
 * holds the two to the same keywords.
 */
export const KEYWORD_NAMES = [
  "host",
  "hostaddr",
  "port",
  "dbname",
  "user",
  "password",
  "passfile",
  "service",
  ...TLS_KEYWORDS,
  "channel_binding",
  "require_auth",
  "target_session_attrs",
  "load_balance_hosts",
  "connect_timeout",
  "options",
  "application_name",
  "fallback_application_name",
  "replication",
  "keepalives",
  "keepalives_idle",
  "gssencmode",
  "min_protocol_version",
  "max_protocol_version",
  "client_encoding",
  "keepalives_interval",
  "keepalives_count",
  "tcp_user_timeout",
  "sslcompression",
  "sslkeylogfile",
  "krbsrvname",
  "gsslib",
  "gssdelegation",
  "requirepeer",
  "scram_client_key",
  "scram_server_key",
  "oauth_issuer",
  "oauth_client_id",
  "oauth_client_secret",
  "oauth_scope",
] as const;

export type Keyword = (typeof KEYWORD_NAMES)[number];

export function isKeyword(key: string): key is Keyword {
  return KEYWORD_NAMES.includes(key as Keyword);
}
