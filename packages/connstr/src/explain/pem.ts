// Certificates and keys that are given as text. Not even --show-secrets shows those.
import { isPemText } from "@x/uri-core/shared";

/** What stands for one in a list of fields. */
export const PEM_TEXT = "PEM text";

/** The end of a key that names a file, as in `sslkey=`, `ssl_ca_data=` or JSON's `"key":`. */
const FILE_KEY = /(?:cert|key|ca|crl|ssl)[\w-]{0,12}(?: *=\s*|":|%22(?::|%3A))/gi;

/** Enough of a value to tell PEM text by. */
const SAMPLE_LENGTH = 240;

/** Decodes the escapes of printable ASCII, and so never throws. */
export function decodeAscii(text: string): string {
  return text.replace(/%([2-7][\da-f])/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

function startsPem(value: string): boolean {
  const plain = decodeAscii(value);
  // Only the first word counts, so that a later setting's text is not taken for this one's.
  return isPemText(/^["'{\s]*(\S*(?: [A-Z])?)/.exec(plain)?.[1]);
}

/** One pair of a URI or of ADO.NET text, or all of keyword/value text, cut where PEM text starts. */
function cutAtPem(text: string): string {
  for (const { 0: key, index } of text.matchAll(FILE_KEY)) {
    const start = index + key.length;
    if (startsPem(text.slice(start, start + SAMPLE_LENGTH))) return `${text.slice(0, start)}***`;
  }
  const marker = text.search(/-----(BEGIN|END)/);
  if (marker < 0) return text;
  return text.startsWith("-----BEGIN", marker) ? `${text.slice(0, marker)}***` : "***";
}

/** Replaces PEM text by `***`, up to the next `&` or `;`, which it never holds. */
export function withoutPem(text: string): string {
  return text.replace(/[^&;]+/g, cutAtPem);
}
