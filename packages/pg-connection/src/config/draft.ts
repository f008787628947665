import { resolveSslMode, type SslMode } from "@x/sslmode";
import type { ConnectionStringWarning } from "@x/uri-core";
import { fail, findNearMiss, setOwn } from "@x/uri-core/internal";
import { isKeyword, KEYWORD_NAMES, type Keyword } from "../keyword-names.ts";
import { PG_TIMEOUTS } from "./timeouts.ts";
import type { PasswordProvider, Source } from "./types.ts";

/** A config in the making: strings by keyword, laid in from the strongest source down. */
export interface Draft {
  values: Partial<Record<Keyword, string>>;
  sources: Partial<Record<Keyword, Source>>;
  extras: Record<string, string>;
  serverSettings: Record<string, string>;
  /** The search path that another tool's key asked for. */
  searchPath?: string;
  warnings: ConnectionStringWarning[];
  libpq: boolean;
  defaultSslMode?: SslMode | undefined;
  provider?: PasswordProvider;
  /** One for each endpoint. */
  passwords?: (string | undefined)[];
}

/** Other tools' names for a keyword. Keeping these apart would connect somewhere else. */
const MISTAKEN: Record<string, Keyword> = {
  database: "dbname",
  db: "dbname",
  hostname: "host",
  hosts: "host",
  username: "user",
  pass: "password",
  pwd: "password",
  targetservertype: "target_session_attrs",
};

/** Keys of Prisma, poolers and Node drivers, which are safe to show by name and value. */
export const TOOL_KEYS = [
  "pgbouncer",
  "connection_limit",
  "pool_timeout",
  "socket_timeout",
  "statement_cache_size",
  "uselibpqcompat",
  ...PG_TIMEOUTS,
];

export function createDraft(libpq = false, defaultSslMode?: SslMode): Draft {
  return {
    values: {},
    sources: {},
    extras: {},
    serverSettings: {},
    warnings: [],
    libpq,
    defaultSslMode,
  };
}

/** Sets a keyword, unless a stronger source has. */
export function offer(draft: Draft, key: Keyword, value: string | undefined, source: Source): void {
  if (value === undefined || draft.values[key] !== undefined) return;
  draft.values[key] = value;
  draft.sources[key] = source;
}

/** Sets a keyword that is missing or empty. */
export function fill(draft: Draft, key: Keyword, value: string | undefined, source?: Source): void {
  if (!value || draft.values[key]) return;
  draft.values[key] = value;
  draft.sources[key] = source ?? { kind: "default" };
}

/** A keyword for a message, with its variable or file if it came from one. */
export function nameOf({ sources }: Draft, key: Keyword, label: string = key): string {
  const name = sources[key]?.name;
  return name ? `${label} (from ${name})` : label;
}

export function rejectNearMiss(key: string): void {
  const lower = key.toLowerCase();
  const meant = Object.hasOwn(MISTAKEN, lower)
    ? MISTAKEN[lower]
    : findNearMiss(key, [...KEYWORD_NAMES, "schema"]);
  if (meant && meant !== key) {
    fail("UNKNOWN_PARAMETER", `A parameter looks like ${meant}, but is not`, `Write ${meant}`);
  }
}

/** Lays in what a connection string said, and keeps other tools' keys apart. */
export function offerRecord(draft: Draft, record: Record<string, string>): void {
  const source: Source = { kind: "string" };
  const spellings: Record<string, string> = {};
  for (const [key, value] of Object.entries(record)) {
    if (isKeyword(key)) {
      if (key !== "sslmode") offer(draft, key, value, source);
    } else {
      if (key !== "ssl-mode") rejectNearMiss(key);
      if (PG_TIMEOUTS.includes(key)) {
        draft.warnings.push({
          reason: "IGNORED_PARAMETER",
          message: `${key} has no effect in a connection string`,
          hint: "Pass it as an option of connect or createPool",
        });
      }
      setOwn(/^(ssl|tls)/i.test(key) ? spellings : draft.extras, key, value);
    }
  }
  // ssl=true and its kin become an sslmode here, so that they too win over PGSSLMODE.
  const { sslmode } = record;
  const spelt = Object.keys(spellings).length > 0;
  offer(draft, "sslmode", spelt ? resolveSslMode({ ...spellings, sslmode }).mode : sslmode, source);
}
