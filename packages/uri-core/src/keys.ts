import { simplifyKey } from "./simplify-key.ts";

const SECRET_LETTERS =
  /pas+(w|ph|code|$)|pwd|^psw$|secret|token|jwt$|credential|(?<!ssl.?)key$|^auth$|sig(nature)?$/i;

/**
 * A rough and small stand-in for `isSecretKey`, which also takes `bypass` and `serverPubKey`. It is
 * for callers that hide nothing, where caution costs little and word lists would swell a bundle.
 */
export function mayBeSecretKey(key: string): boolean {
  return SECRET_LETTERS.test(key);
}

/**
 * A key in quotes for a message, after a space; or nothing, where the "key" may be the tail of a
 * password that holds a raw `&`, `;` or space.
 */
export function quoteKey(text: string, start: number, end: number): string {
  const key = text.slice(start, end);
  const suspect = /pas+w|pwd|psw|secret|token|_key/i.test(text.slice(0, start));
  return suspect || text.includes("@", start) || !/^[\w.-]{1,40}$/.test(key) ? "" : ` "${key}"`;
}

/** Whether one added, lost, changed or swapped letter turns `a` into `b`. */
function isOneEditApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  return (
    x.slice(1) === y.slice(1) ||
    x.slice(1) === y ||
    x === y.slice(1) ||
    (x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2))
  );
}

/** Simplified keys in their own right, though a letter from another: `sql_mode` from `ssl_mode`. */
const NO_SLIPS = ["sqlmode"];

/** The known key that `key` was likely meant to be: `sslMode` and `sslmod` give `sslmode`. */
export function findNearMiss(
  key: string,
  known: readonly string[],
  minLength = 5,
): string | undefined {
  const simple = simplifyKey(key);
  const respelt = known.find((name) => simplifyKey(name) === simple);
  if (respelt !== undefined || NO_SLIPS.includes(simple)) return respelt;
  // Among short words, one letter apart is mostly another word: "sort" and "port".
  return known.find(
    (name) => name.length >= minLength && isOneEditApart(simple, simplifyKey(name)),
  );
}
