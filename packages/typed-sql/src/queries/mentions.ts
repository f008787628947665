import type { Problem } from "../problem.ts";
import { at, type Section } from "./source.ts";
import { withoutComments, type Token } from "./tokens.ts";

/** A place where a query names a parameter: `@id`, `@id?`, `sqlc.arg(id)` or `sqlc.narg(id)`. */
export interface Mention {
  name: string;
  nullable: boolean;
  start: number;
  end: number;
}

/** Operators that end in `@`. In any other, such as the `=@` of `id=@id`, the `@` starts a name. */
export const OPERATORS = new Set(["<@", "@@", "@@@", "^@", "@-@", "?@", "^<@", "&@"]);

/** Operators that can follow a name with no space, and whose `?` is then no mark. */
const KEY_TESTS = new Set(["?|", "?&"]);

const MACRO_HINTS = new Map([
  ["embed", "Select the table's columns, as in t.*, and rename those that clash"],
  ["slice", "Pass an array, as in id = any(@ids)"],
]);

/** Each `@name`. A space may follow the `@`, since formatters put one there. */
export function findAtNames({ tokens }: Section): Mention[] {
  const code = withoutComments(tokens);
  return code.flatMap((sign, index) => {
    const [word, next] = [code[index + 1], code[index + 2]];
    if (word?.kind !== "word" || !startsName(sign, word)) return [];
    const touching = next?.start === word.end ? next.text : "";
    // In `@sum(pay)` the sign can only be the operator, and `@d.pay` is no name.
    if (touching === "." || touching === "(") return [];
    const nullable = touching.startsWith("?") && !KEY_TESTS.has(touching);
    const end = nullable ? word.end + 1 : word.end;
    return [{ name: unquote(word.text), nullable, start: sign.end - 1, end }];
  });
}

/** Each `@dev.id`. It looks like a parameter, but PostgreSQL reads a column's absolute value. */
export function findDottedNames({ tokens }: Section): Mention[] {
  return tokens.flatMap((sign, index) => {
    const [table, dot, column, next] = tokens.slice(index + 1, index + 5);
    if (table?.start !== sign.end || table.kind !== "word" || !startsName(sign, table)) return [];
    if (dot?.text !== "." || column?.kind !== "word" || next?.text === "(") return [];
    const name = `${table.text}.${column.text}`;
    return [{ name, nullable: false, start: sign.end - 1, end: column.end }];
  });
}

function startsName({ text, end }: Token, word: Token): boolean {
  return text === "@" || (text.endsWith("@") && end === word.start && !OPERATORS.has(text));
}

/** Each call of `sqlc.something`, as a mention or as the reason why it is none. */
export function findMacros({ source, tokens }: Section): (Mention | Problem)[] {
  const code = withoutComments(tokens);
  return code.flatMap((first, index): (Mention | Problem)[] => {
    if (first.text.toLowerCase() !== "sqlc") return [];
    const [dot, word, open, ...rest] = code.slice(index + 1, index + 6);
    if (dot?.text !== "." || !word || open?.text !== "(") return [];
    const call = readMacro(word.text.toLowerCase(), rest);
    return [
      "message" in call ? { ...call, ...at(source, first.start) } : { ...call, start: first.start },
    ];
  });
}

function readMacro(macro: string, [argument, close]: Token[]): Omit<Mention, "start"> | Problem {
  if (macro !== "arg" && macro !== "narg") {
    const hint = MACRO_HINTS.get(macro) ?? "Use sqlc.arg or sqlc.narg, or plain SQL";
    return { message: `sqlc.${macro} is not supported`, hint };
  }
  const isName = argument?.kind === "word" || argument?.text.startsWith("'");
  const name = argument && isName && unquote(argument.text);
  if (name && close?.text === ")") return { name, nullable: macro === "narg", end: close.end };
  return {
    message: `sqlc.${macro} takes one name`,
    hint: `Write sqlc.${macro}(id), with any cast after it`,
  };
}

function unquote(text: string): string {
  const quote = text.charAt(0);
  if (quote !== '"' && quote !== "'") return text;
  return text.slice(1, -1).replaceAll(quote + quote, quote);
}
