import type { Position } from "../error.ts";

/** The secrets of a string that is percent-encoded as a whole, such as `odbc_connect`'s value. */
export function findEncodedSecrets(text: string, found: Position[]): void {
  if (!text.includes("%3")) return;
  for (const { 0: word, index } of text.matchAll(/[^&\s"]+/g)) {
    const pair = /(?:pwd|password)%3D/i.exec(word);
    if (pair) found.push({ start: index + pair.index + pair[0].length, end: index + word.length });
    const authority = word.search(/(?<=%3A%2F%2F)/i);
    const colon = authority < 0 ? -1 : word.slice(authority).search(/(?<=%3A)/i);
    if (colon >= 0) {
      found.push({ start: index + authority + colon, end: index + word.lastIndexOf("%40") });
    }
  }
}
