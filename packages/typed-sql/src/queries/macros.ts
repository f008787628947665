import type { Problem } from "../problem.ts";
import { quoteName, type Edit } from "../sql-text.ts";
import { unquote, type Mark, type Mention } from "./mentions.ts";
import { at, type Section } from "./source.ts";
import { isWord, withoutComments, type Token } from "./tokens.ts";

/** A call of `sqlc.embed`. Its text, `a.*`, stands in for it. */
export interface Embed extends Edit {
  /** Of the property. */
  name: string;
  /** As SQL spells it. */
  table: string;
}

/** What a call of `sqlc.something` stands for, or the reason why it is refused. */
export interface Macro {
  start: number;
  mention?: Mention;
  embed?: Embed;
  /** Of the words before it. */
  edit?: Edit;
  problem?: Problem;
}

interface Call {
  start: number;
  end: number;
  /** The parts of a name such as `public.team`. */
  path: Token[];
  /** The nearest tokens come first. */
  before: Token[];
  after: Token[];
}

/** By the macro's name. Each gives nothing for an argument that it cannot take. */
const READERS = new Map<string, (call: Call) => Omit<Macro, "start"> | undefined>([
  ["arg", (call) => readParameter(call)],
  ["narg", (call) => readParameter(call, "takes null")],
  ["slice", readSlice],
  ["embed", readEmbed],
]);

export function findMacros({ source, tokens }: Section): Macro[] {
  const code = withoutComments(tokens);
  return code.flatMap((first, index): Macro[] => {
    const [dot, word, open] = code.slice(index + 1, index + 4);
    if (!isWord(first, "sqlc") || dot?.text !== "." || !word || open?.text !== "(") return [];
    const { start } = first;
    const name = word.text.toLowerCase();
    const call = readCall(code, index, start);
    const macro = call && READERS.get(name)?.(call);
    return [{ start, ...(macro ?? { problem: { ...refusal(name), ...at(source, start) } }) }];
  });
}

function refusal(name: string): Problem {
  if (!READERS.has(name)) {
    const known = [...READERS.keys()].map((each) => `sqlc.${each}`).join(", ");
    return { message: `sqlc.${name} is not supported`, hint: `Use ${known} or plain SQL` };
  }
  const example =
    name === "embed" ? "team), with a table's name or alias" : "id), with any cast after it";
  return { message: `sqlc.${name} takes one name`, hint: `Write sqlc.${name}(${example}` };
}

/** Undefined unless the parentheses hold one name. */
function readCall(code: Token[], index: number, start: number): Call | undefined {
  const path: Token[] = [];
  for (let next = index + 4; ; next += 2) {
    const [part, sign, ...after] = code.slice(next, next + 4);
    if (part?.kind !== "word" && !part?.text.startsWith("'")) return undefined;
    path.push(part);
    const before = code.slice(Math.max(0, index - 3), index).reverse();
    if (sign?.text === ")") return { start, end: sign.end, path, before, after };
    if (sign?.text !== ".") return undefined;
  }
}

function readParameter(
  { start, end, path }: Call,
  mark?: Mark,
): Pick<Macro, "mention"> | undefined {
  const name = path.length === 1 && unquote(path[0]?.text ?? "");
  return name ? { mention: { name, mark, start, end } } : undefined;
}

/** `in` takes a list of values, so it becomes the comparison that takes an array. */
function readSlice(call: Call): Pick<Macro, "mention" | "edit"> | undefined {
  const parameter = readParameter(call, "list");
  const [open, keyword, not] = call.before;
  const alone = open?.text === "(" && call.after[0]?.text !== ",";
  if (!parameter || !alone || !isWord(keyword, "in")) return parameter;
  const edit = isWord(not, "not")
    ? { start: not.start, end: open.start, text: "<> all" }
    : { start: keyword.start, end: open.start, text: "= any" };
  return { ...parameter, edit };
}

function readEmbed({ start, end, path, after: [keyword, alias] }: Call): Pick<Macro, "embed"> {
  const parts = path.map(({ kind, text }) => (kind === "word" ? text : quoteName(unquote(text))));
  const table = parts.join(".");
  const renamed = isWord(keyword, "as") && alias?.kind === "word" ? alias : undefined;
  const name = unquote((renamed ?? path.at(-1))?.text ?? "");
  return { embed: { name, table, start, end: renamed?.end ?? end, text: `${table}.*` } };
}
