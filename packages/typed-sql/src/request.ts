import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { isFolder, Tree, type Paths } from "./folders.ts";
import type { Problem } from "./problem.ts";
import { holdsNameLine } from "./queries/name-lines.ts";
import { readSource } from "./queries/source.ts";

/** What the words after the command ask for. */
export interface Request extends Paths {
  check: boolean;
  watch: boolean;
}

const WATCH_FLAGS = ["-w", "--watch"];
const SCHEMA_FLAG = "--schema";

export function readRequest(words: string[], cwd: string): Request | Problem {
  const watch = words.some((word) => WATCH_FLAGS.includes(word));
  const rest = words
    .filter((word) => !WATCH_FLAGS.includes(word))
    .flatMap((word) => /^(--schema)=(.*)/s.exec(word)?.slice(1) ?? word);
  // `npm run sql -- check` puts the word after the script's own.
  const check = rest[0] === "check" || (rest.includes(SCHEMA_FLAG) && rest.at(-1) === "check");
  if (check) rest.splice(rest.indexOf("check"), 1);

  const { folders, schema } = sortPaths(rest, cwd);
  if (rest.includes(SCHEMA_FLAG) && schema.length === 0) {
    const hint = "Name files or a folder, as in --schema db/migrations";
    return { message: "--schema needs a path", hint };
  }
  const fromRoot = (word: string): string =>
    relative(cwd, resolve(cwd, word)).replaceAll(sep, "/") || ".";
  const request = { check, watch, folders: folders.map(fromRoot), schema: schema.map(fromRoot) };
  return findWrongPath({ folders, schema }, cwd) ?? request;
}

function sortPaths(words: string[], cwd: string): Paths {
  const paths: Paths = { folders: [], schema: [] };
  for (const [index, word] of words.entries()) {
    if (word === SCHEMA_FLAG) continue;
    const isSchema =
      words[index - 1] === SCHEMA_FLAG ||
      (paths.schema.length > 0 && !holdsNamedQueries(cwd, word));
    paths[isSchema ? "schema" : "folders"].push(word);
  }
  return paths;
}

/** So `--schema db/migrations db/queries` means what it seems to. */
function holdsNamedQueries(cwd: string, word: string): boolean {
  const files = isFolder(cwd, word) ? new Tree(cwd, []).sqlFiles(word) : [];
  return files.some((path) => {
    const source = readSource(cwd, path);
    return "text" in source && holdsNameLine(source.text);
  });
}

function findWrongPath({ folders, schema }: Paths, cwd: string): Problem | undefined {
  const folder = folders.find((word) => word === "" || !isFolder(cwd, word));
  const word = folder ?? schema.find((path) => path === "" || !existsSync(resolve(cwd, path)));
  if (word === undefined) return undefined;
  if (word.startsWith("-")) return { message: `${quote(word)} is not an option` };
  if (folder === undefined) return { message: `${quote(word)} is not a file or folder` };
  const message = `${quote(word)} is not a folder`;
  if (!/\.sql$/i.test(word)) return { message };
  return {
    message,
    hint: "Put the file in a folder of queries, such as db/queries, and name that. A schema goes after --schema",
  };
}

/** Only a plain path is shown. Anything else may be a connection string. */
function quote(word: string): string {
  return /^[\p{L}\p{N}_./\\-]*$/u.test(word) ? `"${word}"` : "An argument";
}
