import type { ResTarget } from "libpg-query";
import type { Attribute, Type } from "../database/catalog.ts";

/** A parameter, or any one of its elements. */
export interface Use {
  number: number;
  element: boolean;
}

/** What is proven about an expression. Whatever is absent or false is simply not known. */
export interface Value {
  notNull: boolean;
  /** Never a domain. It serves to tell overloads apart; output types come from the server. */
  type?: Type;
  /** If it is an array, it holds no NULL. */
  elementsNotNull?: boolean;
  /** If it is an array, how deep the statement or the schema says it is. */
  dimensions?: number;
  /** The parameters that reach here unchanged, or whose elements do. */
  parameters?: Use[];
  /** The parameters whose NULL makes it NULL, as that of `$1` does `pay >= $1`. */
  nulledBy?: Use[];
  /** The table column that it is read from, which a write through a view ends up in. */
  attribute?: Attribute;
}

export const UNKNOWN: Value = { notNull: false };

export interface Output {
  name: string;
  value: Value;
  /** The item of the select list that gives it. */
  item?: ResTarget;
  /** For a column of `a.*`, if an outer join may find no row of `a`: what holds where it finds one. */
  ifFound?: Value;
}

/** What is proven about a query. */
export interface Rows {
  columns: Output[];
  /** There is always at least one row. */
  nonEmpty: boolean;
}

/** Thrown where the columns of a query cannot be listed. Nothing is then claimed of them. */
export class Opaque extends Error {}

/** A quoted literal or NULL, which takes its type from where it stands. */
export function isUntyped(type: Type | undefined): boolean {
  return type?.builtin === true && type.name === "unknown";
}

export function isRow(type: Type): boolean {
  return type.kind === "c" || (type.builtin && type.name === "record");
}

/** The array made of such values. Arrays of arrays gain a dimension instead of nesting. */
export function arrayOf(item: Value, notNull: boolean): Value {
  if (!item.type) return { notNull };
  if (!item.type.element) return { notNull, type: item.type.array, elementsNotNull: item.notNull };
  const dimensions = (item.dimensions ?? 1) + 1;
  return { notNull, type: item.type, elementsNotNull: item.elementsNotNull, dimensions };
}

/** For a value that is NULL when one of these is. */
export function nulledByAny(values: Value[]): Use[] {
  return [...new Set(values.flatMap((value) => value.nulledBy ?? []))];
}

export function renamed<T extends { name: string }>(columns: T[], names: string[]): T[] {
  return columns.map((column, index) => ({ ...column, name: names[index] ?? column.name }));
}
