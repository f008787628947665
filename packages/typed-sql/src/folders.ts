import { readdirSync, statSync, type Dirent } from "node:fs";
import { posix, resolve } from "node:path";
import { fileProblem, type Findings, type Problem } from "./problem.ts";

/** Where a project keeps its SQL. Paths are from its root, with forward slashes. */
export interface Paths {
  folders: string[];
  /** The files and folders after `--schema`. With none, a server has the schema. */
  schema: string[];
}

/** A folder of queries, and the file beside it. Without queries, the folder is gone or empty. */
export interface Folder {
  path: string;
  output: string;
  queries: string[];
}

/** How many passed-over files a warning names. */
const SHOWN = 5;

/**
 * The folders that were given, and each `sql/` under them or else under `src/`. The order is the
 * same on every system.
 */
export function findFolders(root: string, paths: Paths, findings: Findings): Folder[] {
  const { folders: given } = paths;
  const tree = new Tree(root, findings.problems);
  const starts = given.length > 0 ? given : ["src"];
  const walked = new Set(
    starts.filter((path) => isFolder(root, path)).flatMap((path) => tree.walk(path)),
  );
  const wanted = new Set([
    // The file beside `.` or `..` would be outside the project.
    ...given.filter((path) => !/(^|\/)\.\.?$/.test(path)),
    ...[...walked]
      .filter((path) => tree.has(path, "sql") || tree.has(path, "sql.ts"))
      .map((path) => posix.join(path, "sql")),
  ]);

  // Under src/, other SQL such as migrations is at home anywhere but in a sql/ folder.
  const watched = [...walked].filter((path) => given.length > 0 || path.includes("/sql/"));
  for (const path of watched.filter((path) => !wanted.has(path))) {
    const files = tree.sqlFiles(path).filter((file) => !isUnderSchema(file, paths));
    if (files.length > 0) findings.warn(passedOver(files));
  }
  return [...wanted].map((path) => ({
    path,
    output: `${path}.ts`,
    queries: isFolder(root, path) ? tree.sqlFiles(path) : [],
  }));
}

function passedOver(files: string[]): Problem {
  const names = files.slice(0, SHOWN).map((path) => posix.basename(path));
  const more = files.length > SHOWN ? ` and ${files.length - SHOWN} more` : "";
  return {
    message: `Not directly in a folder of queries, and so passed over: ${names.join(", ")}${more}`,
    path: files[0],
    hint: "If they are queries, move them up, or pass their folder to typed-sql",
  };
}

/** Whether `--schema` names this file, or a folder above it. */
function isUnderSchema(file: string, { schema }: Paths): boolean {
  return schema.some((path) => path === "." || `${file}/`.startsWith(`${path}/`));
}

/** The same on every system, whatever its language. */
export function inByteOrder(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

export function isFolder(root: string, path: string): boolean {
  try {
    return statSync(resolve(root, path)).isDirectory();
  } catch {
    return false;
  }
}

/** Lists each folder once, so that one that cannot be read is one error. */
export class Tree {
  readonly #root: string;
  readonly #problems: Problem[];
  readonly #listed = new Map<string, Dirent[]>();

  constructor(root: string, problems: Problem[]) {
    this.#root = root;
    this.#problems = problems;
  }

  /** A folder and all those under it. Links are not followed, since they can form a loop. */
  walk(path: string): string[] {
    const inner = this.#list(path).filter((entry) => entry.isDirectory());
    return [path, ...inner.flatMap(({ name }) => this.walk(posix.join(path, name)))];
  }

  has(path: string, name: string): boolean {
    return this.#list(path).some((entry) => entry.name === name);
  }

  files(path: string): string[] {
    return this.#list(path)
      .filter((entry) => !entry.isDirectory())
      .map(({ name }) => posix.join(path, name));
  }

  sqlFiles(path: string): string[] {
    return this.files(path).filter((file) => /\.sql$/i.test(file));
  }

  #list(path: string): Dirent[] {
    const entries = this.#listed.get(path) ?? this.#read(path);
    this.#listed.set(path, entries);
    return entries;
  }

  #read(path: string): Dirent[] {
    try {
      return readdirSync(resolve(this.#root, path), { withFileTypes: true })
        .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
        .sort((a, b) => inByteOrder(a.name, b.name));
    } catch (error) {
      this.#problems.push(fileProblem("read", path, error));
      return [];
    }
  }
}
