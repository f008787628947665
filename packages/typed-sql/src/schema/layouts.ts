// Which files of a folder each migration tool runs, and in which order.
import { posix } from "node:path";
import { inByteOrder, Tree } from "../folders.ts";
import type { Problem } from "../problem.ts";
import { readSource } from "../queries/source.ts";
import { flywayFiles } from "./flyway.ts";

interface Folder {
  root: string;
  path: string;
  tree: Tree;
  problems: Problem[];
}

/** Gives nothing for a folder in another layout. */
type Layout = (folder: Folder) => string[] | undefined;

/** The first that fits is taken. */
const LAYOUTS: Layout[] = [
  drizzleJournal,
  folderForEach,
  ({ tree, path }) => flywayFiles(tree.walk(path).flatMap((inner) => tree.files(inner))),
  golangMigrate,
  goose,
  dbmate,
];

/** The files of a folder that make the schema, in order. Some may be in another language than SQL. */
export function filesIn(root: string, path: string, problems: Problem[]): string[] {
  const folder = { root, path, problems, tree: new Tree(root, problems) };
  for (const layout of LAYOUTS) {
    const files = layout(folder);
    if (files?.length) return files;
  }
  return folder.tree.sqlFiles(path).sort(byNumber);
}

/** Drizzle before 1.0 runs what its journal lists. */
function drizzleJournal({ root, path, tree, problems }: Folder): string[] | undefined {
  const meta = posix.join(path, "meta");
  if (!tree.has(path, "meta") || !tree.has(meta, "_journal.json")) return undefined;
  const journal = readSource(root, posix.join(meta, "_journal.json"));
  if ("message" in journal) {
    problems.push(journal);
    return undefined;
  }
  try {
    const { entries } = JSON.parse(journal.text) as { entries: { tag: string }[] };
    return entries.map(({ tag }) => posix.join(path, `${tag}.sql`));
  } catch {
    const hint = "It must be JSON with a list of entries. Look for what a merge left in it";
    problems.push({ message: "Drizzle's journal cannot be read", path: journal.path, hint });
    return undefined;
  }
}

/** Prisma, and Drizzle from 1.0. */
function folderForEach({ path, tree }: Folder): string[] {
  return tree
    .walk(path)
    .filter(
      (inner) =>
        inner !== path && posix.dirname(inner) === path && tree.has(inner, "migration.sql"),
    )
    .sort((a, b) => a.localeCompare(b, "en"))
    .map((inner) => posix.join(inner, "migration.sql"));
}

function golangMigrate(folder: Folder): string[] {
  return named(folder, /^\d+_.*\.up\.\w*sql$/).sort(byNumber);
}

function goose(folder: Folder): string[] | undefined {
  const files = named(folder, /^\d+_.*(\.sql|(?<!_test)\.go)$/).sort(byNumber);
  const inGo = files.some((path) => path.endsWith(".go"));
  return inGo || isMarked(folder, files, /^--\s*\+goose\b/im) ? files : undefined;
}

/** It sorts by name, so 10 comes before 9. */
function dbmate(folder: Folder): string[] | undefined {
  const files = named(folder, /^\d.*\.sql$/);
  return isMarked(folder, files, /^--\s*migrate:up\b/m) ? files : undefined;
}

function named({ path, tree }: Folder, pattern: RegExp): string[] {
  return tree.files(path).filter((file) => pattern.test(posix.basename(file)));
}

/** These tools want their mark in every file, so the first tells. */
function isMarked({ root }: Folder, [first]: string[], mark: RegExp): boolean {
  const source = first === undefined ? undefined : readSource(root, first);
  return source !== undefined && "text" in source && mark.test(source.text);
}

/** By name, with each number in it taken by its value. */
function byNumber(a: string, b: string): number {
  const widened = (path: string): string =>
    path.replace(/\d+/g, (digits) => digits.padStart(32, "0"));
  return inByteOrder(widened(a), widened(b));
}
