// Looks up a table's keys.
import { simplifyKey } from "@x/uri-core/shared";
import { text, type Kind } from "./kinds.ts";
import { ROLES } from "./table.ts";
import type { DialectName, Keys, Option, OptionsName, Role, Row, Table } from "./table.ts";

export interface Spelling {
  key: string;
  kind: Kind;
  /** Absent for one of a dialect's `others`. */
  name?: string;
}

export function isRole(name: string | undefined): name is Role {
  return ROLES.includes(name as Role);
}

export function nameOption(name: string, option: Option): string {
  if (option === true) return name;
  return typeof option === "string" ? option : option[0];
}

function expand(keys: Keys, usual: Kind, name?: string): Spelling[] {
  const lists = typeof keys === "string" ? [[keys, usual] as const] : Object.entries(keys);
  return lists.flatMap(([list, kind]) => list.split("|").map((key) => ({ key, kind, name })));
}

/** A setting's keys in one column. The first is the one that is written. */
export function listKeys(
  table: Table,
  column: DialectName | OptionsName,
  name: string,
): Spelling[] {
  const row = table.rows[name] as Row;
  const cell = row[column];
  const isOption = cell === true || Array.isArray(cell);
  if (cell)
    return expand(isOption ? nameOption(name, cell as Option) : (cell as Keys), row.kind, name);
  // Each tool has a grammar of its own for an address, so those keys are not borrowed.
  const lenders = isRole(name) ? [] : (table.dialects[column as DialectName]?.borrows ?? []);
  return lenders.flatMap((lender) => listKeys(table, lender, name));
}

/** Every key of a dialect. */
export function listSpellings(table: Table, dialect: DialectName): Spelling[] {
  const { others = [] } = table.dialects[dialect] ?? {};
  return [
    ...Object.keys(table.rows).flatMap((name) => listKeys(table, dialect, name)),
    ...others.flatMap((keys) => expand(keys, text)),
  ];
}

interface Index {
  exact: Map<string, Spelling[]>;
  simplified: Map<string, Spelling[]>;
}

const indexes = new WeakMap<Table, Partial<Record<DialectName, Index>>>();

function buildIndex(table: Table, dialect: DialectName): Index {
  const index: Index = { exact: new Map(), simplified: new Map() };
  const add = (map: Index["exact"], key: string, spelling: Spelling): void => {
    const found = map.get(key) ?? [];
    if (!found.some(({ name }) => name === spelling.name)) map.set(key, [...found, spelling]);
  };
  for (const spelling of listSpellings(table, dialect)) {
    add(index.exact, spelling.key, spelling);
    const anyCase = table.dialects[dialect]?.anyCase ?? table.rows[spelling.name ?? ""]?.anyCase;
    if (anyCase) add(index.simplified, simplifyKey(spelling.key), spelling);
  }
  return index;
}

function findIndex(table: Table, dialect: DialectName): Index {
  const built = indexes.get(table) ?? {};
  indexes.set(table, built);
  return (built[dialect] ??= buildIndex(table, dialect));
}

/** Every key of a dialect, as it is spelt. */
export function listKnownKeys(table: Table, dialect: DialectName): string[] {
  return [...findIndex(table, dialect).exact.keys()];
}

/** What a key is in a dialect. Seldom, one key holds two settings. */
export function findSpellings(table: Table, dialect: DialectName, key: string): Spelling[] {
  const { exact, simplified } = findIndex(table, dialect);
  return exact.get(key) ?? simplified.get(simplifyKey(key)) ?? [];
}

/** The table's spelling of a key that any of its dialects has. */
export function findKnownKey(table: Table, key: string): string | undefined {
  const dialects = Object.keys(table.dialects) as DialectName[];
  const found = dialects.flatMap((dialect) => findSpellings(table, dialect, key));
  return found.some((spelling) => spelling.key === key) ? key : found[0]?.key;
}

/** Whether one of a dialect's patterns fits a pair. */
export function fits(patterns: readonly RegExp[] = [], key: string, value: unknown): boolean {
  const pair = simplifyKey(`${key}=${value}`);
  return patterns.some((pattern) => pattern.test(pair));
}
