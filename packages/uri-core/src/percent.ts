import { isDigit } from "./chars.ts";
import { assertString, fail } from "./error.ts";

/** Negative, even when multiplied by 16 and added to a digit, unless `code` is a hex digit. */
function hexValue(code: number): number {
  const letter = code | 32;
  return isDigit(code) ? code - 48 : letter >= 97 && letter <= 102 ? letter - 87 : -256;
}

function byteAt(text: string, percent: number): number {
  return hexValue(text.charCodeAt(percent + 1)) * 16 + hexValue(text.charCodeAt(percent + 2));
}

/**
 * Decodes each escape once. `label` names the field in an error and `offset` tells where it
 * starts in the input. A `%` that starts no escape is an error unless `lenient`.
 */
export function decodePart(part: string, label: string, offset: number, lenient?: boolean): string {
  const refuse = (fault: string): never =>
    fail("PARSE_ERROR", `${label} has ${fault}`, "Write a literal % as %25", {
      start: offset,
      end: offset + part.length,
    });
  let decoded = "";
  let done = 0;
  for (let at = part.indexOf("%"); at >= 0; at = part.indexOf("%", Math.max(done, at + 1))) {
    const byte = byteAt(part, at);
    if (byte === 0) refuse("an escaped NUL");
    if (byte < 0) {
      if (lenient) continue;
      refuse("a % that starts no escape");
    }
    // The lead byte of UTF-8 tells how many escapes make up the character.
    const end = at + 3 * (byte < 0xc0 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4);
    decoded += part.slice(done, at);
    try {
      decoded += byte < 0x80 ? String.fromCharCode(byte) : decodeURIComponent(part.slice(at, end));
    } catch {
      refuse("escapes that are not UTF-8");
    }
    done = end;
  }
  return done ? decoded + part.slice(done) : part;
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
