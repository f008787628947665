import { fail } from "../error.ts";

/** The encoding of a text file, from its byte-order mark or else its first two bytes. */
export function detectEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

/**
 * The text of a file saved as UTF-8 or UTF-16, without its byte-order mark. Guessing a legacy code
 * page could change a password, so other bytes are refused; if `lenient` they become U+FFFD, for a
 * caller that refuses only the lines it uses.
 */
export function decodeText(bytes: Uint8Array, label: string, lenient = false): string {
  try {
    const text = new TextDecoder(detectEncoding(bytes), { fatal: !lenient }).decode(bytes);
    if (!text.includes("\0")) return text;
  } catch {
    // Refused below.
  }
  return fail("FILE_ERROR", `${label} is not UTF-8 or UTF-16 text`, "Save it as UTF-8");
}
