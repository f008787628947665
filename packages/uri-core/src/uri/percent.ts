import { assertString, fail } from "../error.ts";

/** A `%` that starts no escape. */
const STRAY_PERCENT = /%(?![\da-f]{2})/gi;

/** The decoded text, unless an escape is malformed, NUL or not UTF-8. */
function tryDecode(text: string): string | undefined {
  try {
    return text.includes("%00") ? undefined : decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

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
  let decoded = tryDecode(part);
  if (lenient) decoded ??= tryDecode(part.replace(STRAY_PERCENT, "%25"));
  if (decoded !== undefined) return decoded;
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
