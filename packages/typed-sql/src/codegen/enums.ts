import type { Type } from "../database/catalog.ts";
import { camelCase, capitalize, isIdentifier } from "../names.ts";
import { stringLiteral } from "./literals.ts";

/** The types and classes that a generated file declares or uses. */
const TAKEN =
  "Db PGliteDb Result Json Array BigInt Date Error JSON Map Math Number Promise Record Set String TypeError Uint8Array";

/** Names the enums of one generated file, as its queries come upon them. */
export class Enums {
  readonly #names = new Map<Type, string>();
  readonly #taken: Set<string>;

  /** `taken` holds the names of the queries' own types. */
  constructor(taken: string[]) {
    this.#taken = new Set([...TAKEN.split(" "), ...taken]);
  }

  nameOf(type: Type): string {
    const known = this.#names.get(type);
    if (known) return known;
    let name = pascalCase(type.visible ? type.name : `${type.schema}_${type.name}`);
    while (this.#taken.has(name)) name += "Enum";
    this.#taken.add(name);
    this.#names.set(type, name);
    return name;
  }

  declarations(): string[] {
    return [...this.#names].map(([{ labels }, name]) => {
      return `export type ${name} = ${labels.map(stringLiteral).join(" | ") || "never"};`;
    });
  }
}

/** A quoted name can hold anything, so what TypeScript would refuse is dropped. */
function pascalCase(text: string): string {
  const usable = [...text].map((character) => (isIdentifier(`_${character}`) ? character : "_"));
  const name = capitalize(camelCase(usable.join("")));
  return isIdentifier(name) ? name : `Enum${name}`;
}
