import { decodePart, mayBeSecretKey, mapPairs } from "@x/uri-core/shared";

/** Calls `visit` with each query pair, decoded. `raw` is the value as typed, if there is one. */
export function eachParam(
  text: string,
  pathEnd: number,
  visit: (key: string, value: string, raw: string | undefined) => void,
): void {
  mapPairs(text, pathEnd + 1, text.length, (_, { start, middle, end }) => {
    if (start === end) return;
    const key = decodePart(text.slice(start, middle), "A parameter", start, true);
    const raw = middle < end ? text.slice(middle + 1, end) : undefined;
    // In a query, any value may be a password, so a stray % stays.
    visit(key, decodePart(raw ?? "", "A parameter", middle + 1, true), raw);
  });
}

/** With no leading zero, and at most the fifteen digits that always fit a double. */
const EXACT_INTEGER = /^(0|-?[1-9]\d{0,14})$/;

function readLiteral(raw: string | undefined): boolean | number | undefined {
  if (raw === undefined || raw === "true") return true;
  if (raw === "false") return false;
  return EXACT_INTEGER.test(raw) ? +raw : undefined;
}

/**
 * The boolean or integer that a value spells, where writing it back gives the same text. A secret
 * is never cast, and neither is a value with an escape in it.
 */
export function castParam(key: string, raw: string | undefined): boolean | number | undefined {
  const literal = readLiteral(raw);
  return literal === undefined || mayBeSecretKey(key) ? undefined : literal;
}
