import type { Section } from "./source.ts";
import { withoutComments, type Token } from "./tokens.ts";

/** A place where a query names a parameter: `@id`, `@id?`, `@id!` or a macro such as `sqlc.arg(id)`. */
export interface Mention {
  name: string;
  mark?: Mark;
  start: number;
  end: number;
}

/** What a query's author says of a parameter. */
export type Mark = "takes null" | "refuses null" | "list";

/** Operators that end in `@`. In any other, such as the `=@` of `id=@id`, the `@` starts a name. */
export const OPERATORS = new Set(["<@", "@@", "@@@", "^@", "@-@", "?@", "^<@", "&@"]);

/** By the operator that touches a name. `?|`, `?&`, `!=` and `!~` are operators in their own right. */
const MARKS: [operator: RegExp, mark: Mark][] = [
  [/^\?(?![|&]$)/, "takes null"],
  [/^!(?![=~])/, "refuses null"],
];

/** Each `@name`. A space may follow the `@`, since formatters put one there. */
export function findAtNames({ tokens }: Section): Mention[] {
  const code = withoutComments(tokens);
  return code.flatMap((sign, index) => {
    const [word, next] = [code[index + 1], code[index + 2]];
    if (word?.kind !== "word" || !startsName(sign, word)) return [];
    const touching = next?.start === word.end ? next.text : "";
    // In `@sum(pay)` the sign can only be the operator, and `@d.pay` is no name.
    if (touching === "." || touching === "(") return [];
    const mark = MARKS.find(([operator]) => operator.test(touching))?.[1];
    const end = mark ? word.end + 1 : word.end;
    return [{ name: unquote(word.text), mark, start: sign.end - 1, end }];
  });
}

/** Each `@dev.id`. It looks like a parameter, but PostgreSQL reads a column's absolute value. */
export function findDottedNames({ tokens }: Section): Mention[] {
  return tokens.flatMap((sign, index) => {
    const [table, dot, column, next] = tokens.slice(index + 1, index + 5);
    if (table?.start !== sign.end || table.kind !== "word" || !startsName(sign, table)) return [];
    if (dot?.text !== "." || column?.kind !== "word" || next?.text === "(") return [];
    const name = `${table.text}.${column.text}`;
    return [{ name, start: sign.end - 1, end: column.end }];
  });
}

function startsName({ text, end }: Token, word: Token): boolean {
  return text === "@" || (text.endsWith("@") && end === word.start && !OPERATORS.has(text));
}

export function unquote(text: string): string {
  const quote = text.charAt(0);
  if (quote !== '"' && quote !== "'") return text;
  return text.slice(1, -1).replaceAll(quote + quote, quote);
}
