import type { FuncCall, Node, WindowDef } from "libpg-query";
import { baseOf } from "../../database/catalog.ts";
import { as, search, uncast } from "../../syntax.ts";
import { assuming, findSlot, type Scope } from "../scope.ts";
import { arrayOf, UNKNOWN, type Value } from "../value.ts";
import { apply } from "./apply.ts";
import { UNBOUNDED_FIELDS } from "./builtins.ts";
import { typed } from "./casts.ts";
import { factsWhen } from "./conditions.ts";
import { overloadsOf, resolveCall } from "./operation.ts";

/** The parts that aggregate and window calls have in common. */
interface Aggregation {
  args?: Node[];
  agg_order?: Node[];
  agg_filter?: Node;
  over?: WindowDef;
}

// The bits of `frameOptions` with which a frame can miss the current row: it ends before it, starts
// after it, or excludes the row or its group.
const MAY_BE_EMPTY = 0x1000 | 0x2000 | 0x8000 | 0x10000;

/** Aggregates and window functions that give a value even for no rows. */
const NEEDS_NO_ROWS =
  /^(count|regr_count|row_number|(dense_|percent_)?rank|cume_dist|ntile|lag|lead)$/;

export function evaluateCall(call: FuncCall, scope: Scope): Value {
  const aggregates = call.over !== undefined || overloadsOf(call, scope).some((f) => f.aggregate);
  const input = aggregates ? aggregateInput(call, scope) : { scope, nonEmpty: true };
  const { routines, args } = resolveCall(call, input.scope);
  const value = apply(routines, args, scope);
  if (routines.length === 0 || !routines.every((routine) => routine.builtin)) return value;

  const name = routines[0]?.name ?? "";
  const refined = refine(name, call, args, value, scope);
  const spoiled =
    (!input.nonEmpty && !NEEDS_NO_ROWS.test(name)) ||
    (scope.select?.padded && routines.some((routine) => routine.returnsSet)) ||
    (call.func_variadic && !args.at(-1)?.notNull);
  return spoiled ? { ...refined, notNull: false } : refined;
}

/** Built-in functions whose result depends on more than whether their arguments are NULL. */
function refine(name: string, call: FuncCall, args: Value[], value: Value, scope: Scope): Value {
  const [first = UNKNOWN] = args;
  const literal = (index: number): ReturnType<typeof as<"A_Const">> =>
    as("A_Const", uncast(call.args?.[index]));
  switch (name) {
    case "array_agg":
      return arrayOf(typed(scope.catalog, first), true);
    case "array_remove":
      return literal(1)?.isnull ? { ...value, elementsNotNull: true } : value;
    case "unnest": {
      const element = first.type?.element;
      if (!element) return value;
      const parameters = first.parameters?.map(({ number }) => ({ number, element: true }));
      return { notNull: first.elementsNotNull === true, type: baseOf(element), parameters };
    }
    case "extract":
    case "date_part": {
      const finite = /^time(tz)?$/.test(args[1]?.type?.name ?? "");
      const field = literal(0)?.sval?.sval?.toLowerCase() ?? "";
      return finite || UNBOUNDED_FIELDS.has(field) ? value : { ...value, notNull: false };
    }
    default:
      // A parameter in `lower($1)` is as good as written itself.
      return args.length === 1 && !first.type?.element
        ? { ...value, parameters: first.parameters }
        : value;
  }
}

/** The scope of an aggregate's or window function's arguments, and whether it always gets a row. */
export function aggregateInput(
  call: Aggregation,
  scope: Scope,
): { scope: Scope; nonEmpty: boolean } {
  const { select } = scope;
  const { over, agg_filter: filter } = call;
  // What a CASE around the call has tested is true of one row, not of all that are aggregated.
  const rows: Scope = over
    ? { ...scope, facts: new Set() }
    : { ...scope, facts: select?.groupingGaps ?? new Set(), select: undefined };
  const window = over?.name ? select?.windows.find(({ name }) => name === over.name) : over;
  const hasRow = over
    ? window !== undefined && ((window.frameOptions ?? 0) & MAY_BE_EMPTY) === 0
    : select?.grouped === true && aggregatesHere(call, scope);
  return { scope: assuming(rows, factsWhen("true", filter, rows)), nonEmpty: hasRow && !filter };
}

/** An aggregate of nothing but an outer query's columns belongs to that query. */
export function aggregatesHere(call: Aggregation, scope: Scope): boolean {
  const local = new Set(scope.sources.flatMap((source) => source.slots));
  return (
    !scope.parent?.parent ||
    search("ColumnRef", call).length === 0 ||
    search("ColumnRef", call, "SubLink").some((reference) => local.has(findSlot(scope, reference)))
  );
}
