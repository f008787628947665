import type { SslMode } from "@x/sslmode";
import { readMode, writeMode, type ModeWords } from "@x/sslmode/shared";
import { fail } from "@x/uri-core/shared";
import type { Properties } from "./provider.ts";

/** What a TLS keyword's value means. .NET reads one in any case, and with space around it. */
export function readWord<Meaning>(
  keyword: string,
  value: string,
  words: Readonly<Record<string, Meaning>>,
): Meaning {
  const hint = `Use one of ${Object.keys(words).join(", ")}`;
  return (
    readMode(words, value.trim()) ??
    fail("INVALID_SSLMODE", `${keyword} has an unknown value`, hint)
  );
}

export function writeSslMode(words: ModeWords, mode: SslMode): Properties | undefined {
  const word = writeMode(words, mode);
  return word ? { "SSL Mode": word } : undefined;
}
