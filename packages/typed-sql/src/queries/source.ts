import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { ConnectionStringError } from "@x/pg-connection";
import { decodeText } from "@x/uri-core/shared";
import { fileProblem, type Problem, type Where } from "../problem.ts";
import type { Token } from "./tokens.ts";

/** A `.sql` file. */
export interface Source {
  path: string;
  text: string;
}

/** A part of a file that is meant to hold one statement. */
export interface Section {
  source: Source;
  start: number;
  end: number;
  tokens: Token[];
}

export function readSource(root: string, path: string): Source | Problem {
  try {
    const text = decodeText(readFileSync(resolve(root, path)), "The file");
    return { path, text: text.replace(/\r\n?/g, "\n") };
  } catch (error) {
    if (!(error instanceof ConnectionStringError)) return fileProblem("read", path, error);
    return { message: error.message, path, hint: error.hint };
  }
}

export function at({ path, text }: Source, index: number): Where {
  return { path, place: { text, index } };
}
