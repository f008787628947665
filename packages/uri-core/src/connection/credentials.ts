import { fail } from "../error.ts";
import { find } from "../uri/find.ts";
import { scan, type Outline } from "../uri/tokenize.ts";

/** Hosts and ports that look sound, up to the end of an authority. */
const GOOD_HOSTS = /^((\[[\w:.%-]+\]|[%\w.~\xa1-\uffff-]+)(:\d+)?(,|(?=[/?#]|$)))+(?<!,)/;

/** Whether an `@` follows the authority, other than in the value of a plain `key=value` pair. */
function hasStrayAt(text: string, pathStart: number): boolean {
  return text
    .slice(pathStart)
    .replace(/\?.*/s, (query) => query.replace(/(^.|&)[\w.-]+=[^&]*/g, ""))
    .includes("@");
}

/**
 * Mends the standard reading of a URI whose password was pasted without encoding. Text after a
 * good host never moves the password to another host: that case is refused.
 */
export function mendCredentials(text: string, standard: Outline): Outline {
  const { authorityStart, hostStart, pathStart } = standard;
  let { at } = standard;
  if (at < 0) return standard;
  const start = find(text, ":", authorityStart, pathStart) + 1;
  const end = text.lastIndexOf("@") + 1;
  if (start > pathStart || text[authorityStart] === "[") return standard;

  const good = GOOD_HOSTS.test(text.slice(hostStart));
  // In `u:ab?k=v@h/db` no @ is stray, yet only the later one has a port or a path after it.
  const inQuery = !good && hostStart < start && /^[^&]+[:/]/.test(text.slice(end));
  if (!inQuery && !hasStrayAt(text, pathStart)) return standard;
  // If no @ leaves good hosts, the last one is taken, so that the error is about the real host.
  while (at + 1 < end && !GOOD_HOSTS.test(text.slice(at + 1))) at = text.indexOf("@", at + 1);
  const mended = scan(text, authorityStart, at + 1, text.length);
  return !good && mended.hostStart === at + 1 && !hasStrayAt(text, mended.pathStart)
    ? mended
    : fail(
        "AMBIGUOUS_CREDENTIALS",
        "Cannot tell which @ ends the password",
        "Write any other @ as %40, and a password's / ? # as %2F %3F %23",
        { start, end },
      );
}
