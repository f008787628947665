import { find, OPEN_BRACKET } from "./chars.ts";
import { fail } from "./error.ts";
import { scan, type Tokens } from "./tokenize.ts";

const ADDRESS = /(?:\[[\w:.%-]+\]|[\w.%~\x80-\uffff-]+)(?::\d+)?/y;

/** The end of the well-formed `host:port` list that starts at `start`, or -1. */
export function findHostListEnd(text: string, start: number): number {
  let end = -1;
  for (ADDRESS.lastIndex = start; ADDRESS.test(text); ADDRESS.lastIndex++) {
    end = ADDRESS.lastIndex;
    if (text[end] !== ",") break;
  }
  return end;
}

function hasGoodHosts(text: string, start: number): boolean {
  const end = findHostListEnd(text, start);
  return end >= 0 && "/?#".includes(text.charAt(end));
}

/** Whether an `@` follows the authority, other than in the value of a plain `key=value` pair. */
function hasStrayAt(text: string, { pathStart, pathEnd }: Tokens): boolean {
  const at = text.indexOf("@", pathStart);
  if (at < 0) return false;
  const pairs = text.slice(pathEnd + 1).split("&");
  return (
    at < pathEnd ||
    text[pathEnd] !== "?" ||
    pairs.some((pair) => pair.includes("@") && !/^[\w.-]+=/.test(pair))
  );
}

/**
 * Mends the standard reading of a URI whose password was pasted without encoding. Text after a
 * good host never moves the password to another host: that case is refused.
 */
export function mendCredentials(text: string, standard: Tokens): Tokens {
  if (!hasStrayAt(text, standard)) return standard;
  const { schemeEnd, authorityStart, pathStart } = standard;
  const colon = find(text, ":", authorityStart, pathStart);
  if (colon === pathStart || text.charCodeAt(authorityStart) === OPEN_BRACKET) return standard;

  if (!hasGoodHosts(text, standard.hostStart)) {
    // If no @ leaves good hosts, the last one is taken, so that the error is about the real host.
    let at = text.indexOf("@", pathStart);
    for (let next; !hasGoodHosts(text, at + 1) && (next = text.indexOf("@", at + 1)) > 0;) {
      at = next;
    }
    const mended = scan(text, schemeEnd, authorityStart, at, text.length);
    if (mended.hostStart === at + 1 && !hasStrayAt(text, mended)) return mended;
  }
  return fail(
    "AMBIGUOUS_CREDENTIALS",
    "Cannot tell which @ ends the password",
    "In the password and after the host, write @ as %40; in the password, / as %2F, ? as %3F and # as %23",
    { start: colon + 1, end: text.lastIndexOf("@") + 1 },
  );
}
