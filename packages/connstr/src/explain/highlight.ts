import { ENGINES, findSyntax, listSpellings, type DialectName, type Syntax } from "@x/engines";
import { tokenize } from "@x/uri-core";
import { lookUp, simplifyKey } from "@x/uri-core/shared";
import { findAllSecrets } from "./secrets.ts";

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

/** The values of these rows are coloured as the part of a URI that they stand for. */
const KINDS: Record<string, PartKind> = {
  host: "host",
  socket: "host",
  port: "port",
  user: "user",
  database: "database",
};

let kindsByKey: Map<string, PartKind> | undefined;

function findKind(key: string): PartKind {
  kindsByKey ??= new Map(
    Object.values(ENGINES)
      .flatMap((engine) =>
        (Object.keys(engine.dialects) as DialectName[]).flatMap((one) =>
          listSpellings(engine, one),
        ),
      )
      .flatMap(({ key: known, name = "" }) => {
        const kind = lookUp(KINDS, name);
        return kind ? [[simplifyKey(known), kind] as const] : [];
      }),
  );
  return kindsByKey.get(simplifyKey(key)) ?? "value";
}

// Each group of these patterns is named for the kind of part that it holds.

/** A pair of a query, of keyword/value text or of a JDBC URL. */
const PAIR = /(?<![\w.%-])(?<key>[\w.%-]+) *= *(?<value>'(?:[^'\\]|\\.)*'|\{[^}]*\}|[^\s&;()"]*)/dg;
/** `User ID=a b;`, where a space parts nothing. */
const ADO_PAIR =
  /(?<![\w-] ?)(?<key>\w[\w -]{0,40}?) *= *(?<value>"[^"]*"|'[^']*'|\{[^}]*\}|[^;]*)/dg;

const PAIRS: Partial<Record<Syntax, RegExp>> = {
  ado: ADO_PAIR,
  odbc: ADO_PAIR,
  stackexchange: /(?<!\w)(?<key>\w+) *= *(?<value>[^,]*)/dg,
  json: /"(?<key>\w+)"\s*:\s*"?(?<value>[^",}]*)/dg,
};

interface Head {
  pattern: RegExp;
  /** Whether hosts and a path follow, as in a URI. */
  opensAddress: boolean;
}

/** How a string may start. The first that fits counts. */
const HEADS: Head[] = [
  {
    // app:secret@tcp(host:3306)/shop
    pattern:
      /^["'\s]{0,9}(?:(?<scheme>\w+):\/\/)?(?:(?<user>[^:@]*)(?::[^@]*)?@)?(?:tcp|unix)\((?<host>[^)]*?)(?::(?<port>\d+))?\)\/(?<database>[^?]*)/d,
    opensAddress: false,
  },
  {
    // jdbc:oracle:thin:app/secret@//
    pattern: /^\W*(?<scheme>jdbc:oracle:\w+):(?<user>[^/@]*)(?:\/[^@]*)?@(?:(?:\w+:)?\/\/)?/d,
    opensAddress: true,
  },
  { pattern: /^\W*?(?<scheme>\w[\w+.:-]*):\/\//d, opensAddress: true },
  { pattern: /^\W*(?<scheme>file|(?:jdbc:)?sqlite3?):(?<database>[^?]*)/d, opensAddress: false },
];

function paintGroups({ indices }: RegExpExecArray, paint: Paint): void {
  for (const [kind, range] of Object.entries(indices?.groups ?? {})) {
    if (range) paint(kind as PartKind, ...range);
  }
}

function paintPairs(text: string, from: number, paint: Paint): void {
  const pattern = (from === 0 && PAIRS[findSyntax(text.trim()) ?? "uri"]) || PAIR;
  for (const match of text.slice(from).matchAll(pattern)) {
    const named = findKind(match.groups?.key ?? "");
    paintGroups(match, (kind, start, end) =>
      paint(kind === "value" ? named : kind, from + start, from + end),
    );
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

/** Paints what stands before the pairs, and returns where those start. */
function paintHead(text: string, paint: Paint): number {
  for (const { pattern, opensAddress } of HEADS) {
    const match = pattern.exec(text);
    if (!match) continue;
    paintGroups(match, paint);
    return opensAddress ? paintAddress(text, match[0].length, paint) : match[0].length;
  }
  return 0;
}

/** Cuts any text into coloured parts, whether it parses or not. */
export function highlight(input: string, { showSecrets = false } = {}): Part[] {
  const kinds = new Array<PartKind>(input.length).fill("plain");
  const paint: Paint = (kind, start, end) => kinds.fill(kind, start, end);
  const secrets = findAllSecrets(input);
  // With the secrets blanked out, no character of a raw password passes for a delimiter.
  const chars = input.split("");
  for (const { start, end } of secrets) chars.fill("x", start, end);
  const text = chars.join("");

  paintPairs(text, paintHead(text, paint), paint);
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

/** The text with `***` for each secret. */
export function hideSecrets(text: string): string {
  return highlight(text)
    .map((part) => part.text)
    .join("");
}
