import { assertString, fail } from "../error.ts";

/**
 * Decodes each escape once. `label` names the field in an error and `start` tells where it lies in
 * the input. A `%` that starts no escape is an error unless `lenient`.
 */
export function decodePart(
  part: string,
  label: string,
  start: number,
  lenient?: boolean,
  end = start + part.length,
): string {
  if (!part.includes("%")) return part;
  try {
    if (!part.includes("%00")) return decodeURIComponent(part);
  } catch {
    if (lenient)
      return decodePart(part.replace(/%(?![\da-f]{2})/gi, "%25"), label, start, false, end);
  }
  const message = `${label} has a malformed, NUL or non-UTF-8 % escape`;
  return fail("PARSE_ERROR", message, "Write % as %25", { start, end });
}

/**
 * Decodes each `%XX` once. A `%` that starts no escape stays, and so does `+`. Throws on `%00`
 * and on escapes that are not UTF-8.
 *
 * @example
 * percentDecode("a%20b+50%"); // "a b+50%"
 */
export function percentDecode(text: string): string {
  assertString(text, "Text");
  return decodePart(text, "Text", 0, true);
}

/** Refuses what no server or driver can be given: NUL, and half a surrogate pair. */
export function assertWellFormed(text: string, label: string): void {
  if (text.includes("\0")) fail("INVALID_VALUE", `${label} has a NUL; was it saved as UTF-16?`);
  if (!text.isWellFormed()) fail("INVALID_VALUE", `${label} has half a surrogate pair`);
}

/**
 * Encodes all but letters, digits and `-._~`, so that the result also survives shells and `.env`
 * loaders.
 *
 * @example
 * percentEncode("a b$!"); // "a%20b%24%21"
 */
export function percentEncode(text: string): string {
  assertString(text, "A value");
  assertWellFormed(text, "A value");
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
