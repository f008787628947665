// The kinds of value that the driver's settings take.
import { fail, lookUp } from "@x/uri-core/shared";

const NANOSECONDS = { ns: 1, us: 1e3, µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9, m: 6e10, h: 36e11 };

/** `1m` or `30.5s`. A duration is one or more of these, or `0`. */
const DURATION_PART = /(\d+(?:\.\d*)?|\.\d+)([a-zµμ]+)/gy;

const FLAGS = { true: true, 1: true, false: false, 0: false };

/** Whole seconds, rounded up, since 0 would mean no limit. */
export function readDuration(key: string, value: string): number {
  if (value === "0") return 0;
  let nanoseconds = 0;
  let length = 0;
  for (const [part, count = "", unit = ""] of value.matchAll(DURATION_PART)) {
    nanoseconds += Number(count) * (lookUp(NANOSECONDS, unit) ?? NaN);
    length += part.length;
  }
  // Go counts nanoseconds in 64 bits. An unknown unit has left NaN, which is not less either.
  const isDuration = length > 0 && length === value.length && nanoseconds < 2 ** 63;
  if (!isDuration) fail("INVALID_VALUE", `${key} is not a duration`, "Give it a unit, as in 30s");
  return Math.ceil(Math.round(nanoseconds) / 1e9);
}

export function readFlag(key: string, value: string): boolean {
  return lookUp(FLAGS, value.toLowerCase()) ?? fail("INVALID_VALUE", `${key} is not true or false`);
}

export function checkNumber(key: string, value: string): string {
  return /^\d{1,10}$/.test(value) ? value : fail("INVALID_VALUE", `${key} is not a whole number`);
}

/** The driver puts the name of a character set or collation into SQL as it stands. */
export function checkName(key: string, value: string): string {
  return /^\w+$/.test(value) ? value : fail("INVALID_VALUE", `${key} is not a name`);
}
