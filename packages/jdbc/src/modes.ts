import type { SslMode } from "@x/sslmode";
import { SSL_MODES, writeMode, type ModeWords } from "@x/sslmode/shared";
import { fail } from "@x/uri-core/shared";
import type { Writer } from "./dialects/dialect.ts";
import type { Properties } from "./types.ts";

/** A URL is as safe as its least protected host. */
export function weakest(modes: (SslMode | undefined)[]): SslMode | undefined {
  return SSL_MODES.find((mode) => modes.includes(mode));
}

/** The `sslMode` property of MySQL's or MariaDB's driver, in its words. */
export function selectModeWord(words: ModeWords, mode: SslMode): Properties | undefined {
  const sslMode = writeMode(words, mode);
  return sslMode ? { sslMode } : undefined;
}

/** The properties that select a mode. One that the driver lacks is an error. */
export function requireMode(writer: Writer, mode: SslMode): Properties {
  const settings = writer.selectMode(mode);
  if (settings) return settings;
  const offered = SSL_MODES.filter((other) => writer.selectMode(other));
  const hint = offered.length > 0 ? `Use one of ${offered.join(", ")}` : undefined;
  return fail("UNSUPPORTED_PARAMETER", `${writer.name} has no setting that means ${mode}`, hint);
}
