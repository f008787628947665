import type { Routine } from "../../database/catalog.ts";
import type { Scope } from "../scope.ts";
import { isUntyped, type Value } from "../value.ts";
import { ELEMENTS, guaranteeOf } from "./builtins.ts";
import { survivesCoercion } from "./casts.ts";
import { resultType } from "./overloads.ts";

/** The result of whichever of these routines runs. */
export function apply(routines: Routine[], args: Value[], { catalog }: Scope): Value {
  const type = resultType(
    catalog,
    routines,
    args.map((arg) => arg.type),
  );
  const keeps = (routine: Routine): boolean => {
    const present = args.map(
      (arg, index) => arg.notNull && survivesCoercion(catalog, arg.type, routine.inputs[index]),
    );
    const met = {
      always: true,
      first: present[0],
      some: present.includes(true),
      every: !present.includes(false),
    };
    const guarantee = guaranteeOf(routine);
    return guarantee !== undefined && met[guarantee] === true;
  };
  const [first] = routines;
  const notNull = first !== undefined && routines.every(keeps);
  if (!type?.element || !routines.every((routine) => routine.builtin)) return { notNull, type };

  const rule = ELEMENTS[`${first?.name}/${args.length}`];
  const holdsNoNull = (arg: Value): boolean | undefined =>
    arg.type?.element
      ? arg.elementsNotNull
      : arg.type && arg.notNull && (!isUntyped(arg.type) || arg.elementsNotNull);
  return {
    notNull,
    type,
    elementsNotNull: rule === "always" || (rule === "kept" && args.every(holdsNoNull)),
    dimensions: args.find((arg) => arg.type?.element)?.dimensions,
  };
}
