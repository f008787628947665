import type { Node, TypeCast } from "libpg-query";
import { baseOf, type Attribute, type Type } from "../database/catalog.ts";
import { as, search, uncast, words } from "../syntax.ts";
import type { Value } from "./value.ts";

/** What a parameter accepts. The generated function refuses any other null. */
export interface Parameter {
  nullable: boolean;
  elementsNullable: boolean;
  dimensions: number;
  /** The first column that it is written to. */
  column?: string;
}

/** Gathers how a statement uses its parameters. */
export class Parameters {
  readonly #types: Type[];
  readonly #casts: TypeCast[];
  /** Parameters that the statement tests for NULL. */
  readonly #tested: Set<number | undefined>;
  /** Arrays that stand for a list of values, in `any` or `unnest`. */
  readonly #lists: Set<number | undefined>;
  readonly #writes: { number: number; element: boolean; column: Attribute }[] = [];

  constructor(statement: Node, types: Type[]) {
    this.#types = types;
    this.#casts = search("TypeCast", statement);
    const tested = [
      ...search("NullTest", statement).map((test) => test.arg),
      ...search("CoalesceExpr", statement).flatMap(({ args = [] }) => args.slice(0, -1)),
      ...search("A_Expr", statement)
        .filter(({ kind }) => kind === "AEXPR_DISTINCT" || kind === "AEXPR_NOT_DISTINCT")
        .flatMap(({ lexpr, rexpr }) => [lexpr, rexpr]),
    ];
    const lists = [
      ...search("A_Expr", statement)
        .filter(({ kind }) => kind === "AEXPR_OP_ANY" || kind === "AEXPR_OP_ALL")
        .map(({ rexpr }) => rexpr),
      ...search("FuncCall", statement)
        .filter(({ funcname }) => words(funcname).at(-1) === "unnest")
        .flatMap(({ args = [] }) => args),
    ];
    const numberOf = (node?: Node): number | undefined => as("ParamRef", uncast(node))?.number;
    this.#tested = new Set(tested.map(numberOf));
    this.#lists = new Set(lists.map(numberOf));
  }

  write(value: Value, column: Attribute): void {
    for (const use of value.parameters ?? []) this.#writes.push({ ...use, column });
  }

  get(number: number): Parameter {
    const writes = this.#writes.filter((write) => write.number === number);
    const whole = writes.filter((write) => !write.element).map((write) => write.column);
    const elements = writes.filter((write) => write.element).map((write) => write.column);
    const allowNull = (columns: Attribute[]): boolean =>
      columns.length > 0 &&
      columns.every((column) => !column.refusesNull && !column.type.refusesNull);
    const bounds = this.#casts
      .filter(({ arg }) => as("ParamRef", arg)?.number === number)
      .map(({ typeName }) => typeName?.arrayBounds?.length ?? 0);
    const type = this.#types[number - 1];
    const element = type && baseOf(type).element;
    return {
      nullable: whole.length > 0 ? allowNull(whole) : this.#tested.has(number),
      elementsNullable:
        !element?.refusesNull &&
        (elements.length > 0 ? allowNull(elements) : !this.#lists.has(number)),
      dimensions: Math.max(
        1,
        type?.dimensions ?? 0,
        ...whole.map((column) => column.dimensions),
        ...bounds,
      ),
      column: writes[0]?.column.name,
    };
  }

  read(number: number): Value {
    const { nullable, elementsNullable, dimensions } = this.get(number);
    const type = this.#types[number - 1];
    return {
      notNull: !nullable,
      type: type && baseOf(type),
      elementsNotNull: !elementsNullable,
      dimensions,
      parameters: [{ number, element: false }],
    };
  }
}
