import type { Alias, JoinExpr, Node } from "libpg-query";
import { as, words } from "../../syntax.ts";
import { oneOf } from "../expressions/casts.ts";
import { factsWhen } from "../expressions/conditions.ts";
import { isStrict, operation } from "../expressions/operation.ts";
import {
  openGap,
  read,
  settle,
  slotOf,
  type Facts,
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

/** One side of a join. */
interface Side {
  source: Source;
  /** Its rows appear even without a match. */
  kept: boolean;
}

export function analyzeJoin(join: JoinExpr, first: Source, second: Source, scope: Scope): Source {
  const full = join.jointype === "JOIN_FULL";
  const left: Side = { source: first, kept: full || join.jointype === "JOIN_LEFT" };
  const right: Side = { source: second, kept: full || join.jointype === "JOIN_RIGHT" };
  const pairs = pairsOf(join, first, second);

  // The condition holds for a side whose rows appear only when matched.
  const matched = factsOfMatch(join, pairs, { ...scope, sources: [first, second] });
  if (!left.kept) settle(first.slots, matched);
  if (!right.kept) settle(second.slots, matched);

  const merged = pairs.map((pair) => merge(pair, left, right, scope));
  const unconditional = join.quals ? isTrue(join.quals) : pairs.length === 0;
  openGaps(left, right, unconditional);
  return {
    ...namesOf(join, first, second, merged),
    nonEmpty:
      [left, right].some(({ source, kept }) => kept && source.nonEmpty) ||
      (unconditional && first.nonEmpty && second.nonEmpty),
  };
}

function isTrue(condition: Node): boolean {
  return as("A_Const", condition)?.boolval?.boolval === true;
}

function factsOfMatch(join: JoinExpr, pairs: Pair[], scope: Scope): Facts {
  const compared = pairs
    .filter(({ left, right }) =>
      isStrict(operation(["="], [left.value, right.value], scope), scope),
    )
    .flatMap(({ left, right }) => [left, ...left.gaps, right, ...right.gaps]);
  return new Set([...factsWhen("true", join.quals, scope), ...compared]);
}

/** Opposite a side that is kept, the other can be missing. */
function openGaps(left: Side, right: Side, unconditional: boolean): void {
  const mayMiss = ({ source }: Side): boolean => !(unconditional && source.nonEmpty);
  const rightGap = left.kept && mayMiss(right) ? openGap(right.source) : undefined;
  if (right.kept && mayMiss(left)) openGap(left.source, rightGap);
}

/** The columns and tables that can be named after the join. An alias hides the tables in it. */
function namesOf(
  { alias, join_using_alias: usingAlias }: JoinExpr,
  left: Source,
  right: Source,
  merged: Field[],
): Omit<Source, "nonEmpty"> {
  const open = left.open || right.open;
  // Positions are not known past an open table.
  if (open && alias?.colnames) throw new Opaque();
  const unmerged = [...left.fields, ...right.fields].filter(
    (field) => !merged.some(({ name }) => name === field.name),
  );
  const fields = renamed([...merged, ...unmerged], words(alias?.colnames));
  const tables = alias
    ? aliased(alias, fields, open)
    : [...left.tables, ...right.tables, ...aliased(usingAlias, merged, false)];
  const added = [...merged.map(({ slot }) => slot), ...tables.map(({ row }) => row)];
  const slots = [...new Set([...left.slots, ...right.slots, ...added])];
  return { fields, hidden: [], open, tables, slots };
}

function aliased(alias: Alias | undefined, fields: Field[], open: boolean): Table[] {
  const name = alias?.aliasname;
  return name ? [{ name, fields, hidden: [], open, row: slotOf({ notNull: false }) }] : [];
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
function merge({ name, left, right }: Pair, first: Side, second: Side, scope: Scope): Field {
  const keptSlot = first.kept ? left : right;
  const sides = [left, right].map((slot) => {
    const taken = first.kept === second.kept ? slot : keptSlot;
    return { ...read(taken, new Set()), type: slot.value.type };
  });
  return { name, slot: { value: oneOf(scope.catalog, sides), gaps: [], merges: [left, right] } };
}
