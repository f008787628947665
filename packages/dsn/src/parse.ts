import { ConnectionStringError } from "@x/uri-core";
import { createSchema, type StandardSchema } from "@x/uri-core/shared";
import { readDsn } from "./read.ts";
import type { ParsableDsn, ParsedDsn, ParseDsnOptions, ParseDsnResult } from "./types.ts";

/**
 * Reads `driver://user:pass@host:port/db?params`. Bad input is a result, not an exception.
 *
 * @example
 * parseDsn("redis://:p@ss@localhost/0");
 * // { success: true, value: { driver: "redis", host: "localhost", pass: "p@ss", db: "0" } }
 */
export function parseDsn(dsn: unknown, options?: ParseDsnOptions): ParseDsnResult {
  try {
    return { success: true, value: readDsn(dsn, options) };
  } catch (error) {
    if (!(error instanceof ConnectionStringError)) throw error;
    const { name, ...details } = error;
    return { success: false, ...details, message: error.message };
  }
}

/** Like `parseDsn`, but throws. `errorMsgPrefix` replaces "Can't parse dsn" in the message. */
export function parseDsnOrThrow(
  dsn: unknown,
  options?: ParseDsnOptions & { errorMsgPrefix?: string },
): ParsedDsn {
  const result = parseDsn(dsn, options);
  if (result.success) return result.value;
  const { reason, message, hint, position } = result;
  const prefix = options?.errorMsgPrefix ?? "Can't parse dsn";
  throw new ConnectionStringError(reason, `${prefix}: ${message} (${reason})`, { hint, position });
}

export function isParsableDsn(dsn: unknown): dsn is ParsableDsn {
  return parseDsn(dsn).success;
}

/** Throws unless `parseDsn` accepts `dsn`; with `message` as the error's, if given. */
export function assertParsableDsn(dsn: unknown, message?: string): asserts dsn is ParsableDsn {
  const result = parseDsn(dsn);
  if (result.success) return;
  const { reason, hint, position } = result;
  throw new ConnectionStringError(reason, message ?? `${result.message} (${reason})`, {
    hint,
    position,
  });
}

/** A Standard Schema that turns a string into a `ParsedDsn`. */
export const dsnSchema: StandardSchema<ParsedDsn> = /* @__PURE__ */ createSchema(readDsn);
