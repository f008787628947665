// Strings that follow the grammar, and do not say what their writer meant.
import { fail, isPlaceholder, isUnexpandedVariable, mayBeSecretKey } from "@x/uri-core/shared";
import { locate, type Grammar, type Pair } from "../grammar/scan.ts";
import type { Fields, Setting, Warn } from "../providers/provider.ts";

/** `db.example.com Password=…`: a setting after a space, a line end, `,` or `&` in place of `;`. */
const RUN_ON_SETTING =
  /[\s,&](server|host|port|database|dbname|user( ?id|name)?|uid|password|pwd|encrypt|ssl ?mode) *=/i;

function swallowsSetting({ value = "", quoted }: Pair): boolean {
  return !quoted && RUN_ON_SETTING.test(value);
}

/** A stray or missing `;` hides a setting from the provider, or moves a password out of its place. */
export function checkSemicolons(pairs: Pair[], grammar: Grammar): void {
  for (const pair of pairs) {
    const position = locate(pair);
    if (pair.key.includes(";")) {
      fail("PARSE_ERROR", "A part of the text is not key=value", grammar.hint, position);
    }
    if (swallowsSetting(pair) && !mayBeSecretKey(pair.key)) {
      fail("PARSE_ERROR", "A value runs on into another setting", "Put ; between them", position);
    }
  }
}

function doubtValue(value: string): string | undefined {
  if (isUnexpandedVariable(value)) return "is an unexpanded variable";
  return isPlaceholder(value) ? "looks like a placeholder" : undefined;
}

/** What makes an unquoted password doubtful. It may hold anything, so none is an error. */
const PASSWORD_DOUBTS: [pattern: RegExp, doubt: string][] = [
  [RUN_ON_SETTING, "seems to run on into another setting, for want of a ;"],
  [/^\{.*}$/s, "keeps its braces, which quote only in ODBC"],
  [/^[\u2018\u201c]/, "keeps its curly quotes"],
  [/&(amp|quot|apos|lt|gt)$/, "seems to be cut short at an escape of XML"],
];

function doubtPassword({ value, quoted }: Setting): string | undefined {
  const found = PASSWORD_DOUBTS.find(([pattern]) => !quoted && pattern.test(value));
  return doubtValue(value) ?? found?.[1];
}

export function warnOfDoubts({ host, database, user, password }: Fields, warn: Warn): void {
  const doubts = {
    "The server": host?.value ? undefined : "is not named, so it is this machine",
    "The database": database && doubtValue(database.value),
    "The user": user && doubtValue(user.value),
    "The password": password && doubtPassword(password),
  };
  for (const [what, doubt] of Object.entries(doubts)) {
    if (doubt) warn?.({ reason: "DOUBTFUL_VALUE", message: `${what} ${doubt}` });
  }
}
