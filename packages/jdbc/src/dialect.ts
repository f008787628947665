import type { SslMode } from "@x/sslmode";
import type { WarningOptions } from "@x/uri-core/internal";
import type { Jdbc } from "./types.ts";

export type Warn = WarningOptions["onWarning"];
export type Pair = [key: string, value: string];

// Reading and writing are apart, so that a program that only parses bundles no writer.

export interface Reader {
  /** Matches the start of this dialect's URLs. Its first group is the variant. */
  prefix: RegExp;
  /** The shape of a URL, as a hint. */
  form: string;
  /** Reads from `start`, where the prefix ends. */
  read(text: string, start: number, warn: Warn, variant?: string): Omit<Jdbc, "dialect">;
}

export interface Writer {
  /** The driver's name in a message. */
  name: string;
  /** The properties that select each mode the driver has. */
  modes: Partial<Record<SslMode, Record<string, string>>>;
  /** Matches the properties that take part in selecting the mode, as `key=value`. */
  modeSettings?: RegExp;
  /** Ports that this dialect has to spell out count as equal to none. */
  defaultPort?: number;
  /** Makes the changes to a value that the driver would make, or that follow from other fields. */
  normalize?(value: Jdbc): Jdbc;
  write(value: Jdbc): string;
}
