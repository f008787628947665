// `${VAR}` in a value of an `.env` file. dotenv-expand cannot serve: it drops an unset variable in
// silence, and with it the `$word` of a password.
import type { Note } from "@x/connstr/shared/light";
import { fail } from "@x/uri-core/shared";

export interface Scope {
  /** The value that is being expanded, as messages name it. */
  label: string;
  /** The variable that it is the value of. */
  key: string;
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
/** `${NAME}`, or `${NAME:-` and the like, which an operand follows. */
const BRACED = /\$\{(?<name>[A-Za-z_]\w*)(?:\}|(?<colon>:?)(?<operator>[-+?]))/;
/** Any other `${`, and the brace that may end an operand. */
const BRACE = /(?<brace>\$\{|\})/;

const REFERENCE = new RegExp(
  [ESCAPE, DOUBLED, BARE, BRACED, BRACE].map(({ source }) => source).join("|"),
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

/** What stands for a `${…}`. Nothing, if its operand does. */
function expandBraced({ name = "", colon, operator }: Reference, scope: Scope): string | undefined {
  const found = scope.lookUp(name);
  // After a colon, an empty variable counts as unset.
  const value = colon ? found || undefined : found;
  if (operator === "+") return value === undefined ? "" : undefined;
  if (value !== undefined || operator === "-") return value;
  const isCycle = name === scope.key && found === undefined;
  const state = found === "" ? "empty" : "not set";
  return fail(
    "INVALID_VALUE",
    `${scope.label} needs ${isCycle ? "itself, which is a cycle" : `${name}, which is ${state}`}`,
    "Set it in the file or the environment. In single quotes, nothing is expanded",
  );
}

/** For the offset of each `{`, that of its `}`. */
function matchBraces(value: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of value.matchAll(/[{}]/g)) {
    if (brace === "{") open.push(index);
    else closers.set(open.pop() ?? -1, index);
  }
  return closers;
}

function rejectUnclosed({ label }: Scope): never {
  const hint = "Close it with }. In single quotes, nothing is expanded";
  return fail("PARSE_ERROR", `${label} has a \${ that is never closed`, hint);
}

function expandUnbraced(text: string, { bare, doubled, brace }: Reference, scope: Scope): string {
  if (bare) return scope.lookUp(bare) ?? keep(text, scope);
  return doubled ? keep(text, scope) : (brace ?? "$");
}

/**
 * Puts in each variable that `value` names. What is put in is not expanded again. An operand is
 * read on into or passed over, with no recursion, so that defaults nest to any depth.
 *
 * @example
 * expand("${HOST:-localhost}:$PORT", scope); // "localhost:5432"
 */
export function expand(value: string, scope: Scope): string {
  const closers = matchBraces(value);
  const operandEnds = new Set<number>();
  let result = "";
  let done = 0;
  for (const { 0: text, index, groups = {} } of value.matchAll(REFERENCE)) {
    if (index < done) continue;
    result += value.slice(done, index);
    done = index + text.length;
    const end = text.startsWith("${") ? (closers.get(index + 1) ?? rejectUnclosed(scope)) : index;
    if (groups.name) {
      const found = expandBraced(groups, scope);
      if (found === undefined) operandEnds.add(end);
      else [result, done] = [result + found, end + 1];
    } else if (!operandEnds.has(index)) result += expandUnbraced(text, groups, scope);
    if (result.length > MAX_LENGTH) fail("TOO_LONG", `${scope.label} is too long once expanded`);
  }
  return result + value.slice(done);
}
