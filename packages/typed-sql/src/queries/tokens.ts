import { scan, type ScanToken } from "libpg-query";

export interface Token {
  /** A word is a name or a keyword. "unreadable" is all that is left after, say, an open quote. */
  kind: "comment" | "word" | "numbered" | "unreadable" | "other";
  text: string;
  /** Indexes in the file. */
  start: number;
  end: number;
}

const KINDS: Record<string, Token["kind"]> = {
  SQL_COMMENT: "comment",
  C_COMMENT: "comment",
  IDENT: "word",
  PARAM: "numbered",
};

/** They look like a space, or like nothing, but PostgreSQL takes them for letters. */
export const ODD_SPACE = /[\u00a0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]/;

/** Splits a text with PostgreSQL's own scanner. */
export async function readTokens(text: string): Promise<Token[]> {
  const { tokens, end } = await scanAsFarAsPossible(toAscii(text));
  const token = (kind: Token["kind"], start: number, end: number): Token => ({
    kind,
    text: text.slice(start, end),
    start,
    end,
  });
  const known = tokens.map((each) => token(classify(each), each.start, each.end));
  return end < text.length ? [...known, token("unreadable", end, text.length)] : known;
}

function classify({ tokenName, keywordKind }: ScanToken): Token["kind"] {
  return keywordKind > 0 ? "word" : (KINDS[tokenName] ?? "other");
}

/**
 * The scanner counts in bytes, and cannot report a control character. In ASCII of the same length,
 * its offsets are indexes. An odd space becomes a plain one, and so a gap between two tokens.
 */
function toAscii(text: string): string {
  return text.replace(/[^\n -~]/g, (unit) => (unit < " " || ODD_SPACE.test(unit) ? " " : "_"));
}

interface Scanned {
  tokens: ScanToken[];
  end: number;
}

/**
 * The scanner does not say where it fails. The parser will, once the parameters before that place
 * are numbered, so this looks for the last statement that can be read, then line, then word.
 */
async function scanAsFarAsPossible(text: string): Promise<Scanned> {
  let best = await longestReadable(text, [text.length]);
  let limit = text.length;
  for (const boundary of [/(?<=;)\n/g, /\n/g, / /g]) {
    if (best.end === text.length) break;
    const { end } = best;
    const ends = [...text.slice(end, limit).matchAll(boundary)].map(({ index }) => end + index);
    best = await longestReadable(text, [end, ...ends]);
    limit = ends.find((index) => index > best.end) ?? limit;
  }
  return best;
}

async function longestReadable(text: string, ends: number[]): Promise<Scanned> {
  for (const end of ends.toReversed()) {
    const result = await scan(text.slice(0, end)).catch(() => undefined);
    if (result) return { tokens: result.tokens, end };
  }
  return { tokens: [], end: 0 };
}

export function withoutComments(tokens: Token[]): Token[] {
  return tokens.filter(({ kind }) => kind !== "comment");
}
