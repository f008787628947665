// What both readers do with the pairs that they find.
import type { Position } from "@x/uri-core";
import { fail, quoteKey, setOwn } from "@x/uri-core/shared";

/** libpq keywords with their values, as strings. */
export type Conninfo = Record<string, string>;

/** A later pair replaces an earlier one. libpq turns the old `requiressl` into a mode at once. */
export function store(record: Conninfo, key: string, value: string): void {
  if (key === "requiressl") record.sslmode = value[0] === "1" ? "require" : "prefer";
  else setOwn(record, key, value);
}

/** libpq's comma-separated list. `join` is slow, and most lists have one entry. */
export function joinList(entries: string[]): string {
  return entries.length === 1 ? (entries[0] as string) : entries.join();
}

/** Whether an entry of `port` is empty, or a number from 1 to 65535. */
export function isPortText(port: string): boolean {
  return !port || (/^\d+$/.test(port) && +port > 0 && +port < 65_536);
}

export function refuseKey(text: string, { start, end }: Position): never {
  const message = `Unknown parameter${quoteKey(text, start, end)}`;
  return fail("UNKNOWN_PARAMETER", message, undefined, { start, end });
}

export function refuseMalformedPair({ start, end }: Position): never {
  const hint = "In a value, write & as %26 and = as %3D";
  return fail("PARSE_ERROR", "A parameter is not one key=value pair", hint, { start, end });
}
