// A dialect is one file that exports a `Reader` and a `Writer`, and a row for each in table.ts.
// The two are apart, so that a program that only parses bundles no writer. h2.ts is a short example.
// If its database has a DSN, it also gets a `Conversion`: see convert/conversion.ts.
import type { SslMode } from "@x/sslmode";
import type { Jdbc, Properties, Warn } from "../types.ts";

export type Reading = Omit<Jdbc, "dialect">;

export interface Reader {
  /** Each matches a way to start this dialect's URLs. Its first group, if any, is the variant. */
  prefixes: RegExp[];
  /** The shape of a URL, as a hint. */
  form: string;
  /** Reads from `start`, where the prefix ends. A field that the URL lacks may be `undefined`. */
  read(text: string, start: number, warn: Warn, variant?: string): Reading;
}

export interface Writer {
  /** The driver's name in a message. */
  name: string;
  /** The properties that select a mode, if the driver has that mode. */
  selectMode(mode: SslMode): Properties | undefined;
  /** Whether a property takes part in selecting the mode. */
  isModeSetting?(key: string, value: string): boolean;
  /** Ports that this dialect has to spell out count as equal to none. */
  defaultPort?: number;
  /** Makes the changes to a value that the driver would make, or that follow from other fields. */
  normalize?(value: Jdbc): Jdbc;
  /** It need not check that the URL reads back equal, since `formatJdbc` does. */
  write(value: Jdbc): string;
}

/** Writes `jdbc:name:` or `jdbc:name:variant:`. */
export function writePrefix(name: string, variant: string | undefined): string {
  return variant ? `jdbc:${name}:${variant}:` : `jdbc:${name}:`;
}
