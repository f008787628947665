import type { SslMode } from "@x/sslmode";
import type { ConnectionStringWarning } from "@x/uri-core";
import type { Keyword } from "../keyword-names.ts";
import type { AskPassfile, PasswordProvider, Source } from "./types.ts";

/** A config in the making: strings by keyword, laid in from the strongest source down. */
export interface Draft {
  values: Partial<Record<Keyword, string>>;
  sources: Partial<Record<Keyword, Source>>;
  extras: Record<string, string>;
  serverSettings: Record<string, string>;
  /** The search path that another tool's key asked for. */
  searchPath?: string;
  /** The string's `servicefile`, which wins over `PGSERVICEFILE`. */
  serviceFile?: string;
  warnings: ConnectionStringWarning[];
  libpq: boolean;
  defaultSslMode?: SslMode | undefined;
  provider?: PasswordProvider;
  /** One for each endpoint. */
  passwords?: (string | undefined)[];
  askPassfile?: AskPassfile;
}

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

export function warn(
  draft: Draft,
  reason: ConnectionStringWarning["reason"],
  message: string,
  hint?: string,
): void {
  draft.warnings.push(hint ? { reason, message, hint } : { reason, message });
}
