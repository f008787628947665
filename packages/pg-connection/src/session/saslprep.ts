const SPACES = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]/g;
const INVISIBLE =
  /[\u00ad\u1806\u2060\ufeff]|\u034f|[\u180b-\u180d]|\u200c|\u200d|[\ufe00-\ufe0f]/g;
/** Controls and private use, and what Unicode 3.2 lacked beyond the first plane, such as emoji. */
const PROHIBITED = /[\p{C}\u2028\u2029\ufffc\ufffd\u{10450}-\u{1cfff}\u{1d800}-\u{1ffff}]/u;
const RIGHT_TO_LEFT = /(?=\p{L})[\u05be-\u07b1\ufb1d-\ufdfc\ufe70-\ufefc]/u;

function breaksBidiRule(text: string): boolean {
  if (!RIGHT_TO_LEFT.test(text)) return false;
  const chars = [...text];
  const mustBeRightToLeft = [
    chars[0],
    chars.at(-1),
    ...chars.filter((char) => /\p{L}/u.test(char)),
  ];
  return !mustBeRightToLeft.every((char) => RIGHT_TO_LEFT.test(char ?? ""));
}

/** RFC 4013 as PostgreSQL applies it: a password that the profile forbids is used unchanged. */
export function saslprep(password: string): string {
  const mapped = password.replace(SPACES, " ").replace(INVISIBLE, "");
  return !mapped || PROHIBITED.test(mapped) || breaksBidiRule(mapped)
    ? password
    : mapped.normalize("NFKC");
}
