import { basename } from "node:path";
import { camelCase, capitalize, isIdentifier, isReserved } from "../names.ts";
import type { Problem, Where } from "../problem.ts";
import type { NamedSection, NameLine } from "./name-lines.ts";
import { at, type Source } from "./source.ts";

// A module that exports `then` is taken for a promise, and CommonJS output declares the others.
const UNUSABLE_EXPORTS = ["then", "require", "exports"];

export function nameOfFile(path: string): string {
  return camelCase(basename(path).slice(0, -".sql".length));
}

/** `FindTeam` gives `findTeam`, `APIKeyByID` gives `apiKeyByID`, and `Delete` gives `deleteQuery`. */
export function nameOfLine({ name }: NameLine): string {
  const acronym = /^\p{Lu}+s?(?=\p{Lu}\p{Ll})/u;
  const result = camelCase(name.replace(acronym, (letters) => letters.toLowerCase()));
  return isTaken(result) ? `${result}Query` : result;
}

export function isUsable(name: string): boolean {
  return isIdentifier(name) && !isTaken(name);
}

function isTaken(name: string): boolean {
  return isReserved(name) || UNUSABLE_EXPORTS.includes(name);
}

/** Checks the names of one folder's functions, as they are added. */
export class FunctionNames {
  /** By capitalized name, which is what their types are told apart by. */
  readonly #owners = new Map<string, string>();
  readonly #problems: Problem[];

  constructor(problems: Problem[]) {
    this.#problems = problems;
  }

  addFile({ path }: Source): void {
    this.#add(nameOfFile(path), "file", basename(path), { path });
  }

  addLine({ source, line }: NamedSection): void {
    const owner = `${line.name} in ${basename(source.path)}`;
    this.#add(nameOfLine(line), "query", owner, at(source, line.nameIndex));
  }

  #add(name: string, noun: "file" | "query", owner: string, where: Where): void {
    const rival = this.#owners.get(capitalize(name));
    this.#owners.set(capitalize(name), owner);
    if (!isUsable(name)) {
      const hint = isTaken(name)
        ? `JavaScript reserves that word. Rename the file, as in ${name}_team.sql`
        : `Start the ${noun}'s name with a letter, and use only letters, digits, _ and -`;
      this.#problems.push({
        message: `"${name}" cannot be the name of a function`,
        ...where,
        hint,
      });
    } else if (rival) {
      const message = `This ${noun} and ${rival} would both be the function ${name}`;
      this.#problems.push({ message, ...where, hint: "Rename one of them" });
    }
  }
}
