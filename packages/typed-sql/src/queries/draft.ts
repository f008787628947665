import type { Where } from "../problem.ts";
import { applyEdits, padded, type Edit } from "../sql-text.ts";
import type { Embed, Macro } from "./macros.ts";
import type { Mark, Mention } from "./mentions.ts";
import { at, type Section } from "./source.ts";
import type { Token } from "./tokens.ts";

/** A section as PostgreSQL is to see it, with `$1` in place of `@id`. */
export interface Draft {
  section: Section;
  text: string;
  named: NamedParameter[];
  embeds: Embed[];
  /** Of the file, in the order of the text. */
  edits: Edit[];
}

export interface NamedParameter {
  name: string;
  number: number;
  /** Those of all its mentions. */
  marks: Mark[];
  /** The index in the file of its first mention. */
  start: number;
}

export function draftOf(section: Section, atNames: Mention[] = [], macros: Macro[] = []): Draft {
  const { text: typed } = section.source;
  const mentions = [...atNames, ...macros.flatMap(({ mention }) => mention ?? [])].sort(byStart);
  const named = numberParameters(mentions, section.tokens);
  const numbers = mentions.map(({ name, start, end }) => {
    const number = named.find((parameter) => parameter.name === name)?.number;
    return padded({ start, end, text: `$${number}` }, typed);
  });
  const embeds = macros.flatMap(({ embed }) => embed ?? []);
  const edits = [...numbers, ...embeds, ...macros.flatMap(({ edit }) => edit ?? [])].sort(byStart);
  const text = applyEdits(typed, edits, section.start, section.end);
  return { section, text, named, embeds, edits };
}

function byStart(a: { start: number }, b: { start: number }): number {
  return a.start - b.start;
}

/** Each name takes the lowest number that the query's own `$1`, `$2` and so on leave free. */
function numberParameters(mentions: Mention[], tokens: Token[]): NamedParameter[] {
  const numbered = tokens.filter(({ kind }) => kind === "numbered");
  const taken = new Set(numbered.map(({ text }) => Number(text.slice(1))));
  let number = 0;
  return [...new Set(mentions.map(({ name }) => name))].map((name) => {
    do number++;
    while (taken.has(number));
    const own = mentions.filter((mention) => mention.name === name);
    return {
      name,
      number,
      marks: own.flatMap(({ mark }) => mark ?? []),
      start: own[0]?.start ?? 0,
    };
  });
}

/** The index in the file of what stands at this index of the draft. */
export function typedIndex({ section, edits }: Draft, index: number): number {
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
