// PostgreSQL's scanner refuses a whole text for one fault, and does not say where. The parser will,
// once the parameters before that place are numbered, so the tokens up to there are still needed.
import { scan, type ScanToken } from "libpg-query";

interface Scanned {
  tokens: ScanToken[];
  /** Nothing from here on could be read. */
  end: number;
}

const DOLLAR_QUOTES = /\$(?:[a-z_]\w*)?\$/gi;

export async function scanAsFarAsPossible(text: string): Promise<Scanned> {
  const closers = ["", "'", '"', "*/", ...new Set(text.match(DOLLAR_QUOTES))];
  const whole = await scanClosed(text, closers);
  if (whole) return whole;

  // The fault is a malformed token, such as `1x`. Only the cuts before it can be read, so bisect.
  const cuts = [...text.matchAll(/\s+/g)].map(({ index }) => index);
  let best: Scanned = { tokens: [], end: 0 };
  let [low, high] = [0, cuts.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const scanned = await scanClosed(text.slice(0, cuts[middle]), closers);
    if (scanned) [best, low] = [scanned, middle + 1];
    else high = middle;
  }
  return best;
}

/** Reads a text that may end inside a quote or a comment, up to where that opens. */
async function scanClosed(text: string, closers: string[]): Promise<Scanned | undefined> {
  for (const closer of closers) {
    const result = await scan(`${text}\n${closer}`).catch(() => undefined);
    if (!result) continue;
    const open = closer === "" ? undefined : result.tokens.pop();
    return { tokens: result.tokens, end: open?.start ?? text.length };
  }
  return undefined;
}
