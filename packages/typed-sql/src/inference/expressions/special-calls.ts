import type { A_Const, FuncCall } from "libpg-query";
import { baseOf } from "../../database/catalog.ts";
import { as, uncast } from "../../syntax.ts";
import type { Scope } from "../scope.ts";
import { arrayOf, UNKNOWN, type Value } from "../value.ts";
import { UNBOUNDED_FIELDS } from "./builtins.ts";
import { typed } from "./casts.ts";

/** A call to a built-in function, with the value that the general rules give it. */
interface Call {
  call: FuncCall;
  args: Value[];
  value: Value;
  scope: Scope;
}

/** Built-in functions whose result depends on more than whether their arguments are NULL. */
const SPECIAL: Record<string, (call: Call) => Value> = {
  array_agg: ({ args: [item = UNKNOWN], scope }) => arrayOf(typed(scope.catalog, item), true),
  array_remove: ({ call, value }) =>
    literalAt(1, call)?.isnull ? { ...value, elementsNotNull: true } : value,
  unnest,
  extract,
  date_part: extract,
};

export function refine(name: string, call: Call): Value {
  return (SPECIAL[name] ?? ordinary)(call);
}

/** A parameter in `lower($1)` is as good as written itself. */
function ordinary({ args: [only, ...others], value }: Call): Value {
  const passesOn = only && others.length === 0 && !only.type?.element;
  return passesOn ? { ...value, parameters: only.parameters } : value;
}

function unnest({ args: [array], value }: Call): Value {
  const element = array?.type?.element;
  if (!element) return value;
  const uses = array.parameters?.map(({ number }) => ({ number, element: true }));
  return {
    notNull: array.elementsNotNull === true,
    type: baseOf(element),
    parameters: uses,
    nulledBy: uses,
  };
}

function extract({ call, args: [, source], value }: Call): Value {
  const finite = ["time", "timetz"].includes(source?.type?.name ?? "");
  const field = literalAt(0, call)?.sval?.sval?.toLowerCase() ?? "";
  return finite || UNBOUNDED_FIELDS.has(field) ? value : { ...value, notNull: false };
}

function literalAt(index: number, call: FuncCall): A_Const | undefined {
  return as("A_Const", uncast(call.args?.[index]));
}
