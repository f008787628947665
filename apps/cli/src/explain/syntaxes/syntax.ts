import type { ConnectionConfig } from "@x/pg-connection";
import { readPasted } from "@x/uri-core/shared";
import type { ConvertOptions, ExplainOptions, Reading } from "../types.ts";

/** Reads one kind of string. `input` is as it was pasted, so that an error can point into it. */
export interface Reader {
  /** Whether a text, without what was pasted around it, is of this kind. Never throws. */
  matches(text: string): boolean;
  explain(input: string, options: ExplainOptions): Reading;
  /** The URI is the hub: every other format is written from it. */
  toUri(input: string, options: ConvertOptions): string;
  toJson(input: string, options: ConvertOptions): string;
  /** PostgreSQL's own syntaxes, whose connection holds more than a URI can. */
  toConfig?(input: string, options: ConvertOptions): ConnectionConfig;
  /** The string in its own syntax, where the way through a URI would lose settings. */
  rewrite?(input: string, options: ConvertOptions): string;
}

/** Writes `input`, which `reader` can read, in one format. */
export type Writer = (reader: Reader, input: string, options: ConvertOptions) => string;

export interface Syntax {
  /** The heading of its card in the playground. */
  title: string;
  /** What `explain` calls such a string, if not by its title. */
  noun?: string;
  readers?: Reader[];
  write?: Writer;
}

/** The string without the quotes and white space that were pasted around it. */
export function unwrap(input: string): string {
  return readPasted(input, "Connection string", (text) => text);
}

export function formatJson(value: unknown): string {
  return JSON.stringify(value, null, 2);
}
