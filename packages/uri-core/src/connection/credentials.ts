// The raw-password rule. People paste passwords without encoding them, so the standard reading of
// a URI may end the credentials too early. `mendCredentials` walks this table from the top:
//
//   The standard reading has          Example             Result
//   no password to misread            h/my@db             it stands
//   good hosts, no stray @            u:p@h/db?user=a@b   it stands
//   good hosts and a stray @          u:p@h/x@other/db    refused: text never moves a password
//   bad hosts, no @ to move to        h:54x2/db?user=a@b  it stands, and the host's error follows
//   bad hosts and a later @           u:ab/cd@h/db        the first @ with a good rest ends them
import { fail } from "../error.ts";
import { find } from "../uri/find.ts";
import { scan, type Outline } from "../uri/tokenize.ts";

/** A name or a bracketed address, perhaps a port, and what ends them: `[::1]:5432,` or `db/`. */
const GOOD_ADDRESS = /(?:\[[\w:.%-]+\]|[%\w.~\xa1-\uffff-]+)(?::\d+)?([,/?#]|$)/y;

const PLAIN_PAIR = /^[\w.-]+=/;

/** Whether sound hosts and ports run from `start` to the end of an authority. */
function hasGoodHosts(text: string, start: number): boolean {
  GOOD_ADDRESS.lastIndex = start;
  let ending: string | undefined;
  do ending = GOOD_ADDRESS.exec(text)?.[1];
  while (ending === ",");
  return ending !== undefined;
}

/** Whether an `@` follows the authority, other than in the value of a plain `key=value` pair. */
function hasStrayAt(text: string, { pathStart }: Outline): boolean {
  const pathEnd = find(text, "?", pathStart, text.length);
  const pairs = text.slice(pathEnd + 1).split("&");
  return (
    text.slice(pathStart, pathEnd).includes("@") ||
    pairs.some((pair) => pair.includes("@") && !PLAIN_PAIR.test(pair))
  );
}

/** The offset after the first colon of the authority, where a password would start. */
function findPasswordStart(text: string, { authorityStart }: Outline): number {
  return find(text, ":", authorityStart, text.length) + 1;
}

/** Whether a password may start in the authority and end at an `@` after it. */
function mayHidePassword(text: string, standard: Outline): boolean {
  const { at, authorityStart, pathStart } = standard;
  return at >= 0 && text[authorityStart] !== "[" && findPasswordStart(text, standard) <= pathStart;
}

/** In `u:ab?k=v@h/db` no `@` is stray, yet only the later one has a port or a path after it. */
function hasHostInQuery(text: string, standard: Outline): boolean {
  const afterLastAt = text.slice(text.lastIndexOf("@") + 1);
  return standard.hostStart < findPasswordStart(text, standard) && /^[^&]+[:/]/.test(afterLastAt);
}

/** The reading in which the credentials end at the first later `@` that good hosts follow. */
function moveToLaterAt(text: string, standard: Outline): Outline | undefined {
  const lastAt = text.lastIndexOf("@");
  let { at } = standard;
  // If no @ leaves good hosts, the last one is taken, so that the error is about the real host.
  while (at < lastAt && !hasGoodHosts(text, at + 1)) at = text.indexOf("@", at + 1);
  const moved = scan(text, standard.authorityStart, at + 1, text.length);
  return moved.hostStart === at + 1 && !hasStrayAt(text, moved) ? moved : undefined;
}

function refuse(text: string, standard: Outline): never {
  return fail(
    "AMBIGUOUS_CREDENTIALS",
    "Cannot tell which @ ends the password",
    "Write any other @ as %40, and a password's / ? # as %2F %3F %23",
    { start: findPasswordStart(text, standard), end: text.lastIndexOf("@") + 1 },
  );
}

/** Mends the standard reading of a URI whose password was pasted without encoding. */
export function mendCredentials(text: string, standard: Outline): Outline {
  if (!mayHidePassword(text, standard)) return standard;
  const stray = hasStrayAt(text, standard);
  if (hasGoodHosts(text, standard.hostStart)) return stray ? refuse(text, standard) : standard;
  if (!stray && !hasHostInQuery(text, standard)) return standard;
  return moveToLaterAt(text, standard) ?? refuse(text, standard);
}
