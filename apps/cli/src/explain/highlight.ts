import { tokenize } from "@x/uri-core";
import { findSecrets } from "@x/uri-core/internal";

export type PartKind =
  "scheme" | "user" | "secret" | "host" | "port" | "database" | "key" | "value" | "plain";

export interface Part {
  kind: PartKind;
  /** `***` for a secret, unless secrets are shown. */
  text: string;
  /** Where the part lies in the input. */
  start: number;
  end: number;
}

type Paint = (kind: PartKind, start: number, end: number) => void;

/** The values of these keys are coloured as the part of a URI that they stand for. */
const KINDS_BY_KEY: [RegExp, PartKind][] = [
  [/^(host|hostaddr|serverName)$/i, "host"],
  [/^(port|portNumber)$/i, "port"],
  [/^(user|userName)$/i, "user"],
  [/^(dbname|database|databaseName|service_name|sid)$/i, "database"],
];

const PAIR = /(?<![\w.%-])([\w.%-]+) *= *('(?:[^'\\]|\\.)*'|\{[^}]*\}|[^\s&;()"]*)/dg;

function paintPairs(text: string, from: number, paint: Paint): void {
  for (const match of text.slice(from).matchAll(PAIR)) {
    const [, key = [0, 0], value = [0, 0]] = match.indices ?? [];
    const kind = KINDS_BY_KEY.find(([pattern]) => pattern.test(match[1] ?? ""))?.[1];
    paint("key", from + key[0], from + key[1]);
    paint(kind ?? "value", from + value[0], from + value[1]);
  }
}

/** Paints from the authority to the path, and returns where the pairs start. */
function paintAddress(text: string, from: number, paint: Paint): number {
  const rest = text.slice(from).split(/[;("'`\s]/, 1)[0] ?? "";
  const tokens = tokenize(`//${rest.replaceAll("#", "_")}`);
  const at = (offset: number): number => from + offset - 2;
  paint("user", from, at(tokens.userEnd));
  const hosts = text.slice(at(tokens.hostStart), at(tokens.pathStart));
  for (const { 0: part, index } of hosts.matchAll(/\[[^\]]*\]?|:[^,:]*|[^,:]+/g)) {
    const start = at(tokens.hostStart) + index;
    if (part.startsWith(":")) paint("port", start + 1, start + part.length);
    else paint("host", start, start + part.length);
  }
  paint("database", at(tokens.pathStart) + 1, at(tokens.pathEnd));
  return at(tokens.pathEnd);
}

/** Cuts any text into coloured parts, whether it parses or not. */
export function highlight(input: string, { showSecrets = false } = {}): Part[] {
  const kinds = new Array<PartKind>(input.length).fill("plain");
  const paint: Paint = (kind, start, end) => kinds.fill(kind, start, end);
  const secrets = findSecrets(input);
  // With the secrets blanked out, no character of a raw password passes for a delimiter.
  const chars = input.split("");
  for (const { start, end } of secrets) chars.fill("x", start, end);
  const text = chars.join("");

  const head =
    /^(\W*)(?:(jdbc:oracle:\w+):([^/@]*)[^@]*@(?:(?:\w+:)?\/\/)?|([\w+.:-]+):\/\/)/d.exec(text);
  if (head) {
    const [, , oracle, user, scheme] = head.indices ?? [];
    paint("scheme", ...(oracle ?? scheme ?? [0, 0]));
    if (user) paint("user", ...user);
  }
  paintPairs(text, head ? paintAddress(text, head[0].length, paint) : 0, paint);
  for (const { start, end } of secrets) paint("secret", start, end);

  const parts: Part[] = [];
  for (let start = 0, end = 0; start < input.length; start = end) {
    const kind = kinds[start] ?? "plain";
    while (kinds[end] === kind) end++;
    const hidden = kind === "secret" && !showSecrets;
    parts.push({ kind, text: hidden ? "***" : input.slice(start, end), start, end });
  }
  return parts;
}
