import type { Problem } from "../problem.ts";
import { at, type Section } from "./source.ts";
import { ODD_SPACE } from "./tokens.ts";

const NO_BREAK = ["\u00a0", "\u2007", "\u202f"];

/**
 * The first odd space outside strings, quoted names and comments. PostgreSQL's own error for it
 * would speak of a word that looks right.
 */
export function findOddSpace({ source, start, end, tokens }: Section): Problem | undefined {
  const gaps = [start, ...tokens.map((token) => token.end)].map((from, index) => ({
    from,
    found: ODD_SPACE.exec(source.text.slice(from, tokens[index]?.start ?? end)),
  }));
  const gap = gaps.find(({ found }) => found);
  if (!gap?.found) return undefined;
  const { 0: space, index } = gap.found;
  const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const name = NO_BREAK.includes(space) ? "a no-break space" : "an invisible character";
  return {
    message: `The query holds ${name} (U+${code}), which PostgreSQL reads as a letter`,
    ...at(source, gap.from + index),
    hint: "Type a plain space in its place. Text copied from a web page or a chat often has several",
  };
}
