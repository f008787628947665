import { assertString, type Position } from "../error.ts";
import { findBarePasswords } from "./bare.ts";
import { findEncodedSecrets } from "./encoded.ts";
import { findSecretFields } from "./fields.ts";
import { findSecretValues } from "./pairs.ts";
import { findUriPasswords } from "./userinfo.ts";

/** The secrets that a scheme or a key marks. */
function findMarkedSecrets(text: string, found: Position[]): void {
  findUriPasswords(text, found);
  findSecretValues(text, found);
  findSecretFields(text, found);
}

/** The ranges that `redact` hides, in order and apart. */
export function findSecrets(text: string): Position[] {
  const found: Position[] = [];
  findMarkedSecrets(text, found);
  findBarePasswords(text, found);
  findEncodedSecrets(text, found, findMarkedSecrets);
  const merged: Position[] = [];
  for (const range of found.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && range.start <= last.end) last.end = Math.max(last.end, range.end);
    else if (range.end > range.start) merged.push(range);
  }
  return merged;
}

/**
 * Replaces each secret with `***`, in a connection string of any syntax or in a log line. The text
 * need not parse. In doubt, more is hidden.
 *
 * @example
 * redact("cannot reach redis://app:p@ss/1@example.com/0");
 * // "cannot reach redis://app:***@example.com/0"
 */
export function redact(text: string): string {
  assertString(text, "Text");
  let result = "";
  let done = 0;
  for (const { start, end } of findSecrets(text)) {
    result += `${text.slice(done, start)}***`;
    done = end;
  }
  return result + text.slice(done);
}
