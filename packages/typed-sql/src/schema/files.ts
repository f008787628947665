import { posix } from "node:path";
import { isFolder } from "../folders.ts";
import type { Problem } from "../problem.ts";
import { at, readSource, type Source } from "../queries/source.ts";
import { filesIn } from "./layouts.ts";

export const USE_A_SERVER = "use a real server: set DATABASE_URL, and leave out --schema";

/** The down files of golang-migrate and Flyway, which a shell's `*.sql` takes in too. */
const UNDOES = /\.down\.\w*sql$|^U\d[\d._]*__/;

/** By the file's ending. */
const LANGUAGES = new Map([
  [".go", "Go"],
  [".java", "Java"],
  [".kt", "Kotlin"],
]);

/** The files that `--schema` names, in the order in which they run. */
export function findSchemaFiles(root: string, given: string[], problems: Problem[]): string[] {
  const files = given.flatMap((path) => {
    if (!isFolder(root, path)) return path;
    const found = filesIn(root, path, problems);
    if (found.length + problems.length > 0) return found;
    const hint = "Name the folder that holds them, as in --schema prisma/migrations";
    problems.push({ message: "No migrations or .sql files were found in this folder", path, hint });
    return [];
  });
  return [...new Set(files)].filter((path) => !UNDOES.test(posix.basename(path)));
}

export function readSchemaFiles(root: string, given: string[], problems: Problem[]): Source[] {
  return findSchemaFiles(root, given, problems).flatMap((path) => {
    const source = readSource(root, path);
    const language = LANGUAGES.get(posix.extname(path));
    if ("text" in source && !language) return source;
    problems.push("text" in source ? inOtherLanguage(source, language) : source);
    return [];
  });
}

function inOtherLanguage(source: Source, language?: string): Problem {
  return {
    message: `A migration in ${language} cannot be run`,
    ...at(source, Math.max(0, source.text.search(/\bgoose\.Add|\bclass\b/))),
    hint: `If it only changes rows, name the .sql files and not their folder. Otherwise, ${USE_A_SERVER}`,
  };
}
