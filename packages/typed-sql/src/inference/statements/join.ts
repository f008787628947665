import type { JoinExpr } from "libpg-query";
import { as, words } from "../../syntax.ts";
import { oneOf } from "../expressions/casts.ts";
import { factsWhen } from "../expressions/conditions.ts";
import { isStrict, operation } from "../expressions/operation.ts";
import {
  openGap,
  read,
  settle,
  slotOf,
  type Field,
  type Scope,
  type Slot,
  type Source,
  type Table,
} from "../scope.ts";
import { Opaque, renamed } from "../value.ts";

interface Pair {
  name: string;
  left: Slot;
  right: Slot;
}

export function analyzeJoin(join: JoinExpr, left: Source, right: Source, scope: Scope): Source {
  const pairs = pairsOf(join, left, right);
  const keepsLeft = join.jointype === "JOIN_LEFT" || join.jointype === "JOIN_FULL";
  const keepsRight = join.jointype === "JOIN_RIGHT" || join.jointype === "JOIN_FULL";

  // The condition holds for a side whose rows appear only when matched.
  const matched = new Set(factsWhen("true", join.quals, { ...scope, sources: [left, right] }));
  for (const pair of pairs) {
    if (!isStrict(operation(["="], [pair.left.value, pair.right.value], scope), scope)) continue;
    for (const slot of [pair.left, pair.right])
      [slot, ...slot.gaps].forEach((fact) => matched.add(fact));
  }
  if (!keepsLeft) settle(left.slots, matched);
  if (!keepsRight) settle(right.slots, matched);

  const merged = pairs.map((pair) => merge(pair, keepsLeft, keepsRight, scope));
  const unconditional = join.quals
    ? as("A_Const", join.quals)?.boolval?.boolval === true
    : pairs.length === 0;
  const mayMiss = (side: Source): boolean => !(unconditional && side.nonEmpty);
  const rightGap = keepsLeft && mayMiss(right) ? openGap(right) : undefined;
  if (keepsRight && mayMiss(left)) openGap(left, rightGap);

  const unmerged = (field: Field): boolean => !pairs.some((pair) => pair.name === field.name);
  const fields = [...merged, ...left.fields.filter(unmerged), ...right.fields.filter(unmerged)];
  const open = left.open || right.open;
  const table = (name: string | undefined, fields: Field[], open: boolean): Table[] =>
    name === undefined ? [] : [{ name, fields, hidden: [], open, row: slotOf({ notNull: false }) }];
  const { aliasname, colnames } = join.alias ?? {};
  // Positions are not known past an open table.
  if (open && colnames) throw new Opaque();
  const visible = renamed(fields, words(colnames));
  const tables = join.alias
    ? table(aliasname, visible, open)
    : [...left.tables, ...right.tables, ...table(join.join_using_alias?.aliasname, merged, false)];
  return {
    fields: visible,
    hidden: [],
    open,
    tables,
    slots: [
      ...new Set([
        ...left.slots,
        ...right.slots,
        ...merged.map(({ slot }) => slot),
        ...tables.map(({ row }) => row),
      ]),
    ],
    nonEmpty:
      (keepsLeft && left.nonEmpty) ||
      (keepsRight && right.nonEmpty) ||
      (unconditional && left.nonEmpty && right.nonEmpty),
  };
}

/** The columns that USING or NATURAL joins on. */
function pairsOf(join: JoinExpr, left: Source, right: Source): Pair[] {
  if (join.isNatural && (left.open || right.open)) throw new Opaque();
  const find = (source: Source, name: string): Slot | undefined =>
    source.fields.find((field) => field.name === name)?.slot;
  const names = join.isNatural
    ? left.fields.map((field) => field.name).filter((name) => find(right, name))
    : words(join.usingClause);
  return names.map((name) => ({
    name,
    left: find(left, name) ?? slotOf({ notNull: false }),
    right: find(right, name) ?? slotOf({ notNull: false }),
  }));
}

/** The one column that a pair becomes. It is taken from the side that is always there. */
function merge(
  { name, left, right }: Pair,
  keepsLeft: boolean,
  keepsRight: boolean,
  scope: Scope,
): Field {
  const sides = [left, right].map((slot) => {
    const taken = keepsLeft === keepsRight ? slot : keepsLeft ? left : right;
    return { ...read(taken, new Set()), type: slot.value.type };
  });
  return { name, slot: { value: oneOf(scope.catalog, sides), gaps: [], merges: [left, right] } };
}
