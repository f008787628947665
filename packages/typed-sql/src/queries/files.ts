import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ConnectionStringError } from "@x/pg-connection";
import { decodeText } from "@x/uri-core/internal";
import { camelCase, capitalize, isIdentifier, isReserved } from "../names.ts";
import { fileProblem, type Problem } from "../problem.ts";
import type { Query } from "./query.ts";
import { parseFile } from "./statement.ts";

// A module that exports `then` is taken for a promise, and CommonJS output declares the others.
const UNUSABLE_EXPORTS = ["then", "require", "exports"];

/** Reads the files of one folder. Those that do not parse are left out. */
export async function readQueryFiles(
  root: string,
  paths: string[],
  problems: Problem[],
): Promise<Query[]> {
  const files: Query[] = [];
  const taken = new Map<string, string>();
  for (const path of paths) {
    const name = camelCase(basename(path).slice(0, -".sql".length));
    const rival = taken.get(capitalize(name));
    if (!isIdentifier(name) || isReserved(name) || UNUSABLE_EXPORTS.includes(name)) {
      const hint = isIdentifier(name)
        ? `JavaScript reserves that word. Rename the file, as in ${name}_team.sql`
        : "Start the file's name with a letter, and use only letters, digits, _ and -";
      problems.push({ message: `"${name}" cannot be the name of a function`, path, hint });
    } else if (rival) {
      const message = `This file and ${basename(rival)} would both be the function ${name}`;
      problems.push({ message, path, hint: "Rename one of them" });
    }
    taken.set(capitalize(name), path);

    const text = readText(root, path);
    const file = typeof text === "string" ? await parseFile(path, name, text) : text;
    if ("message" in file) problems.push(file);
    else files.push(file);
  }
  return files;
}

function readText(root: string, path: string): string | Problem {
  try {
    return decodeText(readFileSync(join(root, path)), "The file").replace(/\r\n?/g, "\n");
  } catch (error) {
    if (error instanceof ConnectionStringError)
      return { message: error.message, path, hint: error.hint };
    return fileProblem("read", path, error);
  }
}
