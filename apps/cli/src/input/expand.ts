// `${VAR}` in a value of an `.env` file. dotenv-expand cannot serve: it drops an unset variable in
// silence, and with it the `$word` of a password.
import { fail } from "@x/uri-core/shared";
import type { Note } from "../explain/types.ts";

export interface Scope {
  /** The value that is being expanded, as messages name it. */
  label: string;
  lookUp: (name: string) => string | undefined;
  onWarning?: (note: Note) => void;
}

const MAX_LENGTH = 65_536;

/** `\$`, or `$$` before a brace: a dollar sign that starts nothing. */
const ESCAPE = /\\\$|\$\$(?=\{)/;
/** `$$` anywhere else, which loaders disagree on. */
const DOUBLED = /(?<doubled>\$\$)/;
/** `$NAME`. A lone `$_` is left out, since every shell sets it. */
const BARE = /\$(?<bare>[A-Za-z]\w*|_\w+)/;
/** What follows an operator: text without braces, or with up to two levels of them. */
const OPERAND = /(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*/;
/** `${NAME}`, or with an operator, as in `${NAME:-default}`. */
const BRACED = new RegExp(
  String.raw`\$\{(?<name>[A-Za-z_]\w*)(?:(?<colon>:?)(?<operator>[-+?])(?<operand>${OPERAND.source}))?\}`,
);

const REFERENCE = new RegExp(
  [ESCAPE, DOUBLED, BARE, BRACED].map(({ source }) => source).join("|"),
  "g",
);

type Reference = Partial<Record<string, string>>;

/** The text stays, and is never quoted: it is most likely a piece of a password. */
function keep(text: string, { label, onWarning }: Scope): string {
  onWarning?.({
    message: `${label} has a $ that names no variable. It stays here, but Compose would drop it`,
    hint: "In a URI, write $ as %24",
  });
  return text;
}

function expandBraced(
  { name = "", colon, operator, operand = "" }: Reference,
  scope: Scope,
): string {
  const found = scope.lookUp(name);
  // After a colon, an empty variable counts as unset.
  const value = colon ? found || undefined : found;
  if (operator === "+") return value === undefined ? "" : expand(operand, scope);
  if (value !== undefined) return value;
  if (operator === "-") return expand(operand, scope);
  return fail(
    "INVALID_VALUE",
    `${scope.label} needs ${name}, which is ${found === "" ? "empty" : "not set"}`,
    "Set it in the file or the environment. In single quotes, nothing is expanded",
  );
}

function expandOne(text: string, reference: Reference, scope: Scope): string {
  if (reference.name) return expandBraced(reference, scope);
  if (reference.bare) return scope.lookUp(reference.bare) ?? keep(text, scope);
  return reference.doubled ? keep(text, scope) : "$";
}

/**
 * Puts in each variable that `value` names. What is put in is not expanded again.
 *
 * @example
 * expand("${HOST:-localhost}:$PORT", scope); // "localhost:5432"
 */
export function expand(value: string, scope: Scope): string {
  let result = "";
  let done = 0;
  for (const { 0: text, index, groups = {} } of value.matchAll(REFERENCE)) {
    result += value.slice(done, index) + expandOne(text, groups, scope);
    done = index + text.length;
    if (result.length > MAX_LENGTH) fail("TOO_LONG", `${scope.label} is too long once expanded`);
  }
  return result + value.slice(done);
}
