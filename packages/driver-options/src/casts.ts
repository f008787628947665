// From a parameter's text to the type that a driver wants. No error shows the text.
import { chooseValue, fail } from "@x/uri-core/internal";

/** `key` is the table's own spelling, for a message. */
export type Cast<Value = unknown> = (value: string, key: string) => Value;

/** Node's timers fire at once for more than this. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;

const FLAGS = { true: true, false: false, yes: true, no: false, 1: true, 0: false };

export function text(value: string): string {
  return value;
}

export function flag(value: string, key: string): boolean {
  return chooseValue(key, value, FLAGS, "INVALID_VALUE");
}

export function whole(value: string, key: string): number {
  return /^\d{1,15}$/.test(value) ? +value : fail("INVALID_VALUE", `${key} is not a whole number`);
}

export function milliseconds(value: string, key: string): number {
  return Math.min(whole(value, key), LONGEST_TIMEOUT);
}

/** Reads seconds, and gives milliseconds. */
export function seconds(value: string, key: string): number {
  if (!/^\d+(\.\d+)?$/.test(value)) fail("INVALID_VALUE", `${key} is not a number of seconds`);
  // Rounded up, since 0 would mean no limit.
  return Math.min(Math.ceil(+value * 1000), LONGEST_TIMEOUT);
}

export function list(value: string): string[] {
  return value.split(",");
}

/** The keys of `meanings` are in lower case. */
export function oneOf<const Meaning>(meanings: Record<string, Meaning>): Cast<Meaning> {
  return (value, key) => chooseValue(key, value, meanings, "INVALID_VALUE");
}
