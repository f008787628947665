import { decodePart, isSecretKey, splitPairs } from "@x/uri-core/internal";

/** Calls `visit` with each query pair, decoded. `raw` is the value as typed, if there is one. */
export function eachParam(
  text: string,
  pathEnd: number,
  visit: (key: string, value: string, raw: string | undefined) => void,
): void {
  for (const { start, keyEnd, end } of splitPairs(text, pathEnd + 1, text.length)) {
    if (start === end) continue;
    const key = decodePart(text.slice(start, keyEnd), "A parameter name", start);
    const raw = keyEnd < end ? text.slice(keyEnd + 1, end) : undefined;
    const value = raw?.includes("%")
      ? decodePart(raw, "A parameter", keyEnd + 1, key === "user" || isSecretKey(key))
      : raw;
    visit(key, value ?? "", raw);
  }
}

/**
 * The boolean or integer that a value spells, where writing it back gives the same text. A secret
 * is never cast, and neither is a value with an escape in it.
 */
export function castParam(key: string, raw: string | undefined): boolean | number | undefined {
  let cast: boolean | number;
  if (raw === undefined || raw === "true" || raw === "false") cast = raw !== "false";
  else if (raw.charCodeAt(0) <= 57 && Number.isSafeInteger(+raw) && `${+raw}` === raw) cast = +raw;
  else return undefined;
  return isSecretKey(key) ? undefined : cast;
}
