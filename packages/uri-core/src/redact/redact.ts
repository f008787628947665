import { assertString, type Position } from "../error.ts";
import { MASK, type Secret, type Sequel } from "./line.ts";
import { scanLines, scanText } from "./scan.ts";

/** Puts secrets in order, and joins those that touch. */
function merge(secrets: Secret[]): Secret[] {
  const merged: Secret[] = [];
  for (const secret of secrets.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && secret.start <= last.end) last.end = Math.max(last.end, secret.end);
    else merged.push(secret);
  }
  return merged;
}

function mask(text: string, secrets: Secret[]): string {
  let result = "";
  let done = 0;
  for (const secret of merge(secrets)) {
    const quote = secret.quote ? text.slice(secret.quote.start, secret.quote.end) : "";
    result += text.slice(done, secret.start) + quote + MASK + quote;
    done = secret.end;
  }
  return result + text.slice(done);
}

/** The ranges that `redact` hides, in order and apart. */
export function findSecrets(text: string): Position[] {
  return merge(scanText(text, 0)).map(({ start, end }) => ({ start, end }));
}

/**
 * Replaces each secret with `***`, in a connection string of any syntax or in a log. The text need
 * not parse, and all else in it stays as it is.
 *
 * @example
 * redact("cannot reach redis://app:p@ss/1@example.com/0");
 * // "cannot reach redis://app:***@example.com/0"
 */
export function redact(text: string): string {
  assertString(text, "Text");
  return mask(text, scanText(text, 0));
}

/**
 * Gives a `redact` for a log that comes in parts, each of whole lines. It remembers a secret that
 * goes on in the next part, such as a private key.
 */
export function createLogRedactor(): (lines: string) => string {
  const sequels = new Map<string, Sequel>();
  return (lines) => mask(lines, scanLines(lines, 0, sequels));
}
