import type { Where } from "../problem.ts";
import type { Mention } from "./mentions.ts";
import { at, type Section } from "./source.ts";
import type { Token } from "./tokens.ts";

/** A section as PostgreSQL is to see it, with `$1` in place of `@id`. */
export interface Draft {
  section: Section;
  text: string;
  named: NamedParameter[];
  /** In the order of the text. */
  edits: Edit[];
}

export interface NamedParameter {
  name: string;
  number: number;
  /** Some mention of it has the mark. */
  nullable: boolean;
}

/** What stands in the draft for this range of the file. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

export function draftOf(section: Section, mentions: Mention[]): Draft {
  const { text: typed } = section.source;
  const ordered = mentions.toSorted((a, b) => a.start - b.start);
  const named = numberParameters(ordered, section.tokens);
  const edits = ordered.map(({ name, start, end }) => {
    const number = named.find((parameter) => parameter.name === name)?.number;
    return { start, end, text: `${padding(typed[start - 1])}$${number}${padding(typed[end])}` };
  });
  let text = "";
  let copied = section.start;
  for (const edit of edits) {
    text += typed.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return { section, text: text + typed.slice(copied, section.end), named, edits };
}

/** Each name takes the lowest number that the query's own `$1`, `$2` and so on leave free. */
function numberParameters(mentions: Mention[], tokens: Token[]): NamedParameter[] {
  const numbered = tokens.filter(({ kind }) => kind === "numbered");
  const taken = new Set(numbered.map(({ text }) => Number(text.slice(1))));
  let number = 0;
  return [...new Set(mentions.map(({ name }) => name))].map((name) => {
    do number++;
    while (taken.has(number));
    const nullable = mentions.some((mention) => mention.name === name && mention.nullable);
    return { name, number, nullable };
  });
}

/** `limit@n` must not become the one word `limit$1`. */
function padding(neighbour = ""): string {
  return /[\w$\P{ASCII}]/u.test(neighbour) ? " " : "";
}

/** The index in the file of what stands at this index of the draft. */
function typedIndex({ section, edits }: Draft, index: number): number {
  let typed = section.start + index;
  for (const { start, end, text } of edits) {
    if (typed < start) break;
    if (typed < start + text.length) return start;
    typed += end - start - text.length;
  }
  return typed;
}

/** Points at what was typed for this index of the draft. */
export function inDraft(draft: Draft, index: number): Where {
  return at(draft.section.source, typedIndex(draft, index));
}

/** A message from PostgreSQL, with names in place of the numbers that its reader never typed. */
export function withNames(message: string, { named }: Draft): string {
  return message.replace(/\$(\d+)/g, (text, digits) => {
    const parameter = named.find(({ number }) => number === Number(digits));
    return parameter ? `@${parameter.name}` : text;
  });
}

/** The parser gives the places of nodes in bytes of UTF-8. */
export function indexOfByte(text: string, offset: number): number {
  return Buffer.from(text).subarray(0, offset).toString().length;
}

/** The parser and the server give the places of errors in code points. */
export function indexOfCharacter(text: string, offset: number): number {
  return [...text].slice(0, offset).join("").length;
}
