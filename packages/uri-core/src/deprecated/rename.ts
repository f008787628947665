import { fail } from "../error.ts";
import { findNearMiss } from "../keys.ts";
import { chooseValue, toPairs, type Pair, type Settings } from "../conversion/tables.ts";
import { dropSetting, type ConversionContext } from "../conversion/untranslatable.ts";

/**
 * A setting that both sides have: its key in the other syntax, its key in a DSN, and its values
 * where those differ. With `milliseconds`, the DSN counts in seconds.
 */
export type Rename = [own: string, dsn: string, values?: Pair[] | "milliseconds"];

type Side = "own" | "dsn";

function convertDuration(key: string, value: string, to: Side): string {
  if (!/^\d{1,9}$/.test(value)) fail("INVALID_VALUE", `${key} is not a whole number`);
  // Rounded up, since 0 would mean no limit.
  return `${to === "dsn" ? Math.ceil(+value / 1000) : Math.min(+value * 1000, 2 ** 31 - 1)}`;
}

function translate([own, dsn, values]: Rename, value: string, to: Side): string {
  const key = to === "dsn" ? own : dsn;
  if (!values) return value;
  if (values === "milliseconds") return convertDuration(key, value, to);
  const meanings = values.map(([ownValue, dsnValue]): Pair =>
    to === "dsn" ? [ownValue.toLowerCase(), dsnValue] : [dsnValue, ownValue],
  );
  // Reversed, so that the first row for a value is the one that counts.
  return chooseValue(key, value, Object.fromEntries(meanings.reverse()), "UNSUPPORTED_PARAMETER");
}

/** @deprecated Use `writeConnection` of `@x/connstr`. */
export function renameSettings(
  settings: Settings,
  table: Rename[],
  to: Side,
  context: ConversionContext,
): Settings {
  const known = table.map(([own, dsn]) => (to === "dsn" ? own : dsn));
  const renamed: Settings = {};
  for (const [key, value] of toPairs(settings)) {
    const row = table[known.indexOf(key)];
    if (row) renamed[row[to === "dsn" ? 1 : 0]] = translate(row, value, to);
    else dropSetting(key, context, findNearMiss(key, known));
  }
  return renamed;
}
