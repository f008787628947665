type Way = "pg" | "createPool" | "libpq" | "dial" | "toPgConfig" | "toPostgresOptions";

export interface WorkerdScenario {
  /** The primary, unless this says otherwise. */
  hosts?: ("primary" | "standby" | "misnamed" | "expired" | "plain" | "closed")[];
  query: string;
  /** `createPool`, unless this says otherwise. */
  way?: Way;
  /** `server over protocol`, or `REASON: message`. */
  outcome: string | RegExp;
}

const FULL = "sslmode=verify-full";
const SECURE = "primary over TLSv1.3";
const TLS_FAILED = /^TLS_FAILED: .*workerd refused the certificate/;
const REFUSED = /^UNSUPPORTED_PARAMETER: .*workerd/;

/** The primary's certificate is for 127.0.0.1, which is what gets dialled. */
const OTHER_NAME = `${FULL}&host=127.0.0.2&hostaddr=127.0.0.1`;

const UNENFORCED = [
  "sslrootcert=ca.crt",
  "sslcrl=good-revoked.crl",
  "sslcert=client.crt&sslkey=client.key",
  "sslcertmode=require",
  "ssl_min_protocol_version=TLSv1.3",
  "ssl_max_protocol_version=TLSv1.2",
  "sslnegotiation=direct",
  "sslsni=0",
  "channel_binding=require",
];

const refusals = UNENFORCED.map((setting): [string, WorkerdScenario] => [
  `${setting} is refused`,
  { query: `${FULL}&${setting}`, outcome: REFUSED },
]);

export const WORKERD_SCENARIOS: Record<string, WorkerdScenario> = {
  "pg by itself": { way: "pg", query: FULL, outcome: SECURE },
  "verify-full": { query: FULL, outcome: SECURE },
  "the system's roots": { query: "sslrootcert=system", outcome: SECURE },
  require: { query: "sslmode=require", outcome: SECURE },
  prefer: { query: "sslmode=prefer", outcome: SECURE },
  disable: { query: "sslmode=disable", outcome: "primary over plain text" },
  "allow, for a user who needs TLS": { query: "sslmode=allow&user=tlsonly", outcome: SECURE },
  "prefer, with a server that has no TLS": {
    hosts: ["plain"],
    query: "sslmode=prefer",
    outcome: "plain over plain text",
  },
  failover: {
    hosts: ["closed", "expired", "standby", "primary"],
    query: `${FULL}&target_session_attrs=primary&connect_timeout=30`,
    outcome: SECURE,
  },
  "a wrong password": { query: `${FULL}&password=wrong`, outcome: /^AUTH_REFUSED: / },

  "a server that has no TLS": { hosts: ["plain"], query: FULL, outcome: /does not offer TLS/ },
  "another name": { hosts: ["misnamed"], query: FULL, outcome: TLS_FAILED },
  "another name beside hostaddr": { query: OTHER_NAME, outcome: TLS_FAILED },
  "prefer does not fall back": { hosts: ["expired"], query: "sslmode=prefer", outcome: TLS_FAILED },
  "nor does libpq's prefer": { way: "libpq", hosts: ["expired"], query: "", outcome: TLS_FAILED },
  "nor past a refusal": { way: "libpq", query: "sslsni=0", outcome: REFUSED },
  "TLS over dial": { way: "dial", query: FULL, outcome: REFUSED },
  ...Object.fromEntries(refusals),

  toPgConfig: { way: "toPgConfig", query: FULL, outcome: SECURE },
  "toPgConfig under require": { way: "toPgConfig", query: "sslmode=require", outcome: SECURE },
  "toPgConfig with a CA": {
    way: "toPgConfig",
    query: `${FULL}&sslrootcert=stranger.crt`,
    outcome: REFUSED,
  },
  "toPgConfig with hostaddr": { way: "toPgConfig", query: OTHER_NAME, outcome: REFUSED },
  toPostgresOptions: { way: "toPostgresOptions", query: FULL, outcome: SECURE },
};
