import type { Node } from "libpg-query";

export interface Query {
  path: string;
  /** The function's name. */
  name: string;
  text: string;
  /** The lines of the leading comments. */
  comment: string[];
  /** What is sent to the server, and its index in `text`. */
  sql: string;
  start: number;
  statement: Node;
}

/** The parser gives the places of nodes in bytes of UTF-8. */
export function indexOfByte(text: string, offset: number): number {
  return Buffer.from(text).subarray(0, offset).toString().length;
}

/** The parser and the server give the places of errors in code points. */
export function indexOfCharacter(text: string, offset: number): number {
  return [...text].slice(0, offset).join("").length;
}
