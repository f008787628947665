import { relative, resolve, sep } from "node:path";
import { isFolder } from "./folders.ts";
import type { Problem } from "./problem.ts";

/** What the words after the command ask for. */
export interface Request {
  check: boolean;
  watch: boolean;
  /** From the project's root, with forward slashes. */
  folders: string[];
}

const WATCH_FLAGS = ["-w", "--watch"];

export function readRequest(words: string[], cwd: string): Request | Problem {
  const rest = words.filter((word) => !WATCH_FLAGS.includes(word));
  const check = rest[0] === "check";
  const folders = check ? rest.slice(1) : rest;
  const wrong = folders.find((word) => word === "" || !isFolder(cwd, word));
  if (wrong !== undefined) return refuse(wrong);
  return {
    check,
    watch: rest.length < words.length,
    folders: folders.map((word) => relative(cwd, resolve(cwd, word)).replaceAll(sep, "/") || "."),
  };
}

function refuse(word: string): Problem {
  if (word.startsWith("-")) return { message: `${quote(word)} is not an option` };
  const message = `${quote(word)} is not a folder`;
  if (!/\.sql$/i.test(word)) return { message };
  return {
    message,
    hint: "Put the file in a folder of queries, such as db/queries, and name that",
  };
}

/** Only a plain path is shown. Anything else may be a connection string. */
function quote(word: string): string {
  return /^[\p{L}\p{N}_./\\-]*$/u.test(word) ? `"${word}"` : "An argument";
}
