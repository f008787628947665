import { baseOf, lookUp, type Catalog, type Routine, type Type } from "../../database/catalog.ts";
import { isRow, isUntyped } from "../value.ts";
import { castsImplicitly, commonType } from "./casts.ts";

// A cautious form of the server's rules for choosing among functions or operators of one name. It
// may leave several candidates, but never drops the one that the server takes.

type Arguments = (Type | undefined)[];
type Fit = "yes" | "maybe" | "no";

const POLYMORPHIC: Record<string, (type: Type) => boolean> = {
  any: () => true,
  anyelement: () => true,
  anycompatible: () => true,
  anyarray: (type) => type.category === "A",
  anycompatiblearray: (type) => type.category === "A",
  anynonarray: (type) => type.category !== "A",
  anycompatiblenonarray: (type) => type.category !== "A",
  anyenum: (type) => type.kind === "e",
  anyrange: (type) => type.kind === "r",
  anycompatiblerange: (type) => type.kind === "r",
  anymultirange: (type) => type.kind === "m",
  anycompatiblemultirange: (type) => type.kind === "m",
};

function isPolymorphic(type: Type): boolean {
  return type.kind === "p" && type.name in POLYMORPHIC;
}

type Choice = (catalog: Catalog, name: string[], types: Arguments) => Routine[];

export const functionsFor: Choice = remembered(chooseFunctions);
export const operatorsFor: Choice = remembered(chooseOperators);

/** `=` alone has some 60 overloads, and a project asks about the same few again and again. */
function remembered(choose: Choice): Choice {
  const answers = new WeakMap<Catalog, Map<string, Routine[]>>();
  return (catalog, name, types) => {
    const known = answers.get(catalog) ?? new Map<string, Routine[]>();
    const key = JSON.stringify([name, types.map((type) => type?.oid)]);
    const routines = known.get(key) ?? choose(catalog, name, types);
    answers.set(catalog, known.set(key, routines));
    return routines;
  };
}

function chooseFunctions(catalog: Catalog, name: string[], types: Arguments): Routine[] {
  const candidates = lookUp(catalog.functions, name).filter(
    ({ inputs, defaults, variadic }) =>
      types.length >= inputs.length - defaults && (variadic || types.length <= inputs.length),
  );
  return narrow(catalog, candidates, types);
}

function chooseOperators(catalog: Catalog, name: string[], types: Arguments): Routine[] {
  const candidates = lookUp(catalog.operators, name).filter(
    ({ inputs }) => inputs.length === types.length,
  );
  // A literal is first tried as the type of the other operand.
  const [other, ...rest] = types.filter((type) => !isUntyped(type));
  const exact = candidates.filter(({ inputs }) => inputs.every((input) => input === other));
  if (rest.length === 0 && exact.length > 0) {
    const onDomains = candidates.filter((routine) => takesDomain(routine));
    return narrow(
      catalog,
      [...exact, ...onDomains],
      types.map(() => other),
    );
  }
  return narrow(catalog, candidates, types);
}

function narrow(catalog: Catalog, candidates: Routine[], types: Arguments): Routine[] {
  const fitting = candidates
    .map((routine) => ({ routine, fit: fitOf(catalog, routine, types) }))
    .filter(({ fit }) => fit !== "no");
  const known = types.filter((type) => type !== undefined);
  // Only a candidate that surely fits may put others out of the running.
  const rivals = known.length === types.length ? fitting.filter(({ fit }) => fit === "yes") : [];
  const best = Math.max(...rivals.map(({ routine }) => rank(routine, known)));
  return fitting
    .map(({ routine }) => routine)
    .filter((routine) => routine.variadic || takesDomain(routine) || rank(routine, known) >= best);
}

/** Values forget their domains here, so a routine made for one can never be ruled out by rank. */
function takesDomain({ inputs }: Routine): boolean {
  return inputs.some((input) => input.base ?? input.element?.base);
}

function fitOf(catalog: Catalog, routine: Routine, types: Arguments): Fit {
  const fixed = routine.variadic ? routine.inputs.slice(0, -1) : routine.inputs;
  const fits = fixed
    .slice(0, types.length)
    .map((input, index) => accepts(catalog, baseOf(input), types[index]));
  if (fits.includes("no")) return "no";
  const doubtful =
    routine.variadic || takesDomain(routine) || fixed.filter(isPolymorphic).length > 1;
  return doubtful || fits.includes("maybe") ? "maybe" : "yes";
}

function accepts(catalog: Catalog, input: Type, type: Type | undefined): Fit {
  if (!type) return "maybe";
  if (type === input || isUntyped(type)) return "yes";
  if (isPolymorphic(input)) return POLYMORPHIC[input.name]?.(type) ? "yes" : "no";
  if (castsImplicitly(catalog, type, input)) return "yes";
  const alike = (isRow(type) && isRow(input)) || (type.category === "A" && input.element);
  return alike ? "maybe" : "no";
}

/** Exact matches count first, then preferred types, then taking every literal as text. */
function rank({ inputs }: Routine, types: Type[]): number {
  let exact = 0;
  let preferred = 0;
  let literalsAsText = 1;
  types.forEach((type, index) => {
    const input = inputs[index];
    if (isUntyped(type)) literalsAsText &= Number(input?.builtin && input.name === "text");
    else if (input === type) exact++;
    else if (input?.preferred && input.category === type.category) preferred++;
  });
  // A routine has at most 100 arguments.
  return exact * 1000 + preferred * 2 + literalsAsText;
}

/** What a result or output of a routine is for these arguments. */
export function instantiate(
  catalog: Catalog,
  routine: Routine,
  declared: Type,
  types: Arguments,
): Type | undefined {
  if (!isPolymorphic(declared)) return baseOf(declared);
  if (routine.variadic || declared.name.endsWith("range")) return undefined;
  const isArray = (type: Type): boolean => /^any(compatible)?array$/.test(type.name);
  const family = (type: Type): boolean => type.name.includes("compatible");
  const elements = routine.inputs.flatMap((input, index): Arguments => {
    if (!isPolymorphic(input) || input.name === "any" || family(input) !== family(declared))
      return [];
    const type = types[index];
    if (input.name.endsWith("range")) return [undefined];
    return [isArray(input) && !isUntyped(type) ? type?.element && baseOf(type.element) : type];
  });
  const element = commonType(catalog, elements);
  return isArray(declared) ? element?.array : element;
}

/** The type that a call has, whichever of the candidates it is. */
export function resultType(
  catalog: Catalog,
  routines: Routine[],
  types: Arguments,
): Type | undefined {
  const results = routines.map((routine) => instantiate(catalog, routine, routine.result, types));
  return new Set(results).size === 1 ? results[0] : undefined;
}
