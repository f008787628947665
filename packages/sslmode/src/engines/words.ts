import type { SslMode } from "../mode.ts";

/** The values of a key that names a mode. The first word for a mode is the one that is written. */
export type ModeWords = Readonly<Record<string, SslMode>>;

// These three stand alone, so that a bundle with the JDBC parser can drop the others.

/** `ssl-mode` of MySQL's own clients, and `sslMode` of its JDBC driver. */
export const MYSQL_MODE_WORDS = {
  DISABLED: "disable",
  PREFERRED: "prefer",
  REQUIRED: "require",
  VERIFY_CA: "verify-ca",
  VERIFY_IDENTITY: "verify-full",
} as const;

/** `sslMode` of MariaDB's JDBC driver. */
export const MARIADB_MODE_WORDS = {
  disable: "disable",
  trust: "require",
  "verify-ca": "verify-ca",
  "verify-full": "verify-full",
  disabled: "disable",
  required: "require",
  verify_ca: "verify-ca",
  verify_full: "verify-full",
  verify_identity: "verify-full",
  true: "verify-full",
  false: "disable",
  1: "verify-full",
  0: "disable",
} as const;

/**
 * `encrypt` of Microsoft's JDBC driver. Turned off, it still covers the login, and the rest if the
 * server insists.
 */
export const SQL_SERVER_ENCRYPT_WORDS = {
  true: "on",
  false: "allow",
  mandatory: "on",
  optional: "allow",
  no: "allow",
  strict: "verify-full",
} as const;

export const MODE_WORDS = {
  mysql: MYSQL_MODE_WORDS,
  mariadb: MARIADB_MODE_WORDS,
  /** `tls` of Go's MySQL driver. */
  go: {
    true: "verify-full",
    false: "disable",
    "skip-verify": "require",
    preferred: "prefer",
    1: "verify-full",
    0: "disable",
  },
  /** `SSL Mode` of .NET's PostgreSQL provider. */
  npgsql: {
    Disable: "disable",
    Allow: "allow",
    Prefer: "prefer",
    Require: "require",
    VerifyCA: "verify-ca",
    VerifyFull: "verify-full",
  },
  /** `SSL Mode` of .NET's MySQL provider. */
  mysqlConnector: {
    None: "disable",
    Disabled: "disable",
    Preferred: "prefer",
    Required: "require",
    VerifyCA: "verify-ca",
    VerifyFull: "verify-full",
  },
} as const satisfies Record<string, ModeWords>;

/** What a word means, in any case. */
export function readMode<Meaning>(
  words: Readonly<Record<string, Meaning>>,
  word: string,
): Meaning | undefined {
  const wanted = word.toLowerCase();
  return Object.entries(words).find(([name]) => name.toLowerCase() === wanted)?.[1];
}

/** The word for a mode, if there is one. */
export function writeMode(words: ModeWords, mode: SslMode): string | undefined {
  // An object lists its digits first, wherever they stand in the table.
  return Object.keys(words).find((word) => words[word] === mode && !/^\d/.test(word));
}
