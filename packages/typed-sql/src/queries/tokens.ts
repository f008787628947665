import type { ScanToken } from "libpg-query";
import { scanAsFarAsPossible } from "./scan.ts";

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

export function withoutComments(tokens: Token[]): Token[] {
  return tokens.filter(({ kind }) => kind !== "comment");
}

/** Whether a token is this word, in any case. */
export function isWord(token: Token | undefined, word: string): token is Token & { kind: "word" } {
  return token?.text.toLowerCase() === word;
}
