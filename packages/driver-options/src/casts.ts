// From a parameter's text to the type that a driver wants. No error shows the text.
import { chooseValue, fail, lookUp } from "@x/uri-core/shared";

/** `key` is the table's own spelling, for a message. `undefined` leaves the option unset. */
export type Cast<Value = unknown> = (value: string, key: string) => Value;

/** Node's timers fire at once for more than this. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;

const FLAGS = {
  true: true,
  false: false,
  yes: true,
  no: false,
  on: true,
  off: false,
  1: true,
  0: false,
};

export function text(value: string): string {
  return value;
}

export function flag(value: string, key: string): boolean {
  return chooseValue(key, value, FLAGS, "INVALID_VALUE");
}

export function whole(value: string, key: string): number {
  return /^\d{1,15}$/.test(value) ? +value : fail("INVALID_VALUE", `${key} is not a whole number`);
}

export function positive(value: string, key: string): number {
  return whole(value, key) || fail("INVALID_VALUE", `${key} must be 1 or more`);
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

/** In upper case, from `a,b`, or from `["a","b"]` as mysql2's own URLs have it. */
export function words(value: string): string[] {
  return value.toUpperCase().match(/[\w-]+/g) ?? [];
}

/** For an option that is a flag, or else something that says more. */
export function flagOr<Value>(cast: Cast<Value>): Cast<boolean | Value> {
  return (value, key) => lookUp(FLAGS, value.toLowerCase()) ?? cast(value, key);
}

/** For a timeout where 0 means no limit to its writer, and the driver would give up at once. */
export function zeroAs<Endless>(endless: Endless, cast: Cast<number>): Cast<number | Endless> {
  return (value, key) => cast(value, key) || endless;
}

/** The keys of `meanings` are in lower case. */
export function oneOf<const Meaning>(meanings: Record<string, Meaning>): Cast<Meaning> {
  return (value, key) => chooseValue(key, value, meanings, "INVALID_VALUE");
}
