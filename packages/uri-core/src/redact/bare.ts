import type { Position } from "../error.ts";
import { matchAt } from "./address.ts";

/** The passwords in `user:password@host` without a scheme, and in Oracle's `user/password@`. */
export function findBarePasswords(text: string, found: Position[]): void {
  const oracle = /jdbc:oracle:\w+:(?:"[^"\n]*"|[^/@\s:"]*)\/(?!\/[^@\s]*(?:\s|$))/gi;
  while (oracle.test(text)) {
    const start = oracle.lastIndex;
    const quoted = matchAt(/"[^\n]*?"(?=@)|"[^\n]*/y, text, start) ?? "";
    const word = matchAt(/[^@\n]*(?:@\S*)?/y, text, start + quoted.length) ?? "";
    const at = word.lastIndexOf("@");
    found.push({ start, end: start + quoted.length + (at < 0 ? word.length : at) });
    oracle.lastIndex = start + quoted.length + word.length;
  }
  if (!text.includes("@")) return;
  // In JSON the quotes bound each string; elsewhere a quote may be part of a password.
  for (const { 0: word, index } of text.matchAll(/^\s*[[{]/.test(text) ? /[^\s"]+/g : /\S+/g)) {
    const end = word.lastIndexOf("@");
    const colon = word.indexOf(":");
    if (colon < 0 || colon > end || word.startsWith("://", colon)) continue;
    if (
      /(?:jdbc|mailto)$/i.test(word.slice(0, colon)) ||
      /^\W*[\w+]+:\/\//.test(word.slice(colon))
    ) {
      continue;
    }
    found.push({ start: index + colon + 1, end: index + end });
  }
}
