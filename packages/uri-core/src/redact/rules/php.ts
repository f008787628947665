// The third argument of PHP's calls that connect, which its stack traces print.
import type { Line } from "../line.ts";
import { skip } from "../match.ts";
import { hideString } from "../strings.ts";

/** The call, the address and the user. */
const UP_TO_PASSWORD = /[\w>-]+\((?:(["'])[^"']{0,256}\1, ?){2}(?=["'])/y;

export function readPhpCall(line: Line, at: number): void {
  const opener = skip(UP_TO_PASSWORD, line.text, at);
  if (opener > at) hideString(line, opener);
}
