import { randomUUID } from "node:crypto";
import { lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { HEADER } from "./codegen/module.ts";
import type { Folder } from "./folders.ts";
import { fileProblem, type Problem } from "./problem.ts";

/** Undefined text means no file. */
export interface Change {
  path: string;
  before: string | undefined;
  after: string | undefined;
}

/** The text of the file beside a folder, if this tool wrote it. */
export function readOutput(
  root: string,
  { path, output, queries }: Folder,
  problems: Problem[],
): string | undefined {
  try {
    const file = resolve(root, output);
    const stats = lstatSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    // Git and editors on Windows may have added a byte-order mark or changed the line ends.
    const text = stats.isFile() ? readFileSync(file, "utf8").replace(/^\uFEFF|\r(?=\n)/g, "") : "";
    if (text.startsWith(HEADER)) return text;
    if (queries.length > 0) {
      problems.push({
        message: "This file was not written by typed-sql, so it will not be replaced",
        path: output,
        hint: `Rename it, or rename the ${basename(path)}/ folder beside it`,
      });
    }
  } catch (error) {
    problems.push(fileProblem("read", output, error));
  }
  return undefined;
}

/** Writes every new text to a draft before it replaces any file, each in one step. */
export function applyChanges(root: string, changes: Change[]): Problem | undefined {
  const drafts = new Map<string, string>();
  let current = "";
  try {
    for (const { path, after } of changes) {
      if (after === undefined) continue;
      current = path;
      const draft = resolve(root, dirname(path), `.sql.ts.${randomUUID()}`);
      drafts.set(path, draft);
      writeFileSync(draft, after, { flush: true });
    }
    for (const { path } of changes) {
      current = path;
      const draft = drafts.get(path);
      if (draft) renameSync(draft, resolve(root, path));
      else rmSync(resolve(root, path));
    }
    return undefined;
  } catch (error) {
    return fileProblem("write", current, error);
  } finally {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
  }
}
