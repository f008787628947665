import { matchAt } from "./address.ts";

const CLOSERS: Record<string, string> = { "'": "'", '"': '"', "`": "`", "{": "}" };

/** The quote of a string that is itself in a string: `\"` in JSON, `''` in SQL. */
const NESTED_QUOTE = /\\+["']|''(?=[^\s';&,)])/y;

/** The offset after a quoted or braced value. One that is never closed runs to the end. */
export function skipQuoted(text: string, start: number): number {
  const nested = matchAt(NESTED_QUOTE, text, start);
  if (nested) {
    let at = start + nested.length - 1;
    do at = text.indexOf(nested, at + 1);
    while (text[at - 1] === "\\");
    return at < 0 ? text.length : at + nested.length;
  }
  const closer = CLOSERS[text.charAt(start)];
  if (!closer) return start;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "\\" && closer !== "}") at++;
    else if (text[at] === closer && text[++at] !== closer) return at;
  }
  return text.length;
}
