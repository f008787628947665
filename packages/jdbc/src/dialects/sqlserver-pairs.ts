// The `;key=value` pairs of Microsoft's driver, and of Prisma, which took up its syntax.
import { fail } from "@x/uri-core/shared";
import type { KeyRules } from "../syntax/keys.ts";
import { hasOuterSpace } from "../syntax/pairs.ts";
import { matchAt, search } from "../syntax/search.ts";
import type { Pair } from "../types.ts";

const KEYS = [
  ...["user", "password", "databaseName", "serverName", "portNumber", "instanceName", "encrypt"],
  ...["trustServerCertificate", "hostNameInCertificate", "integratedSecurity"],
];

const SYNONYMS = {
  database: "databaseName",
  username: "user",
  server: "serverName",
  port: "portNumber",
};

/** ADO.NET's names, which Prisma takes and Microsoft's JDBC driver drops. */
const ADO_NAMES = {
  "initial catalog": "databaseName",
  "user id": "user",
  uid: "user",
  pwd: "password",
};

export const DRIVER_RULES: KeyRules = {
  keys: KEYS,
  anyCase: KEYS,
  synonyms: SYNONYMS,
  foreign: ADO_NAMES,
};
export const PRISMA_RULES: KeyRules = { ...DRIVER_RULES, synonyms: { ...SYNONYMS, ...ADO_NAMES } };

/** `key={value}`, in which `}}` is `}`, or `key=value`. */
const PAIR = /(?<key>[^=;]+)=(?: *\{(?<braced>(?:[^}]|}})*)} *|(?<bare>[^;{]*))(?:;|$)/y;
/** `key=a{;}b`: braces around any part of a value, where the first `}` closes them. */
const PRISMA_PAIR = /(?<key>[^=;]+)=(?<bare>(?:[^;{]|\{[^}]*})*)(?:;|$)/y;

const PAIR_START = /[^;\s]/g;

function toPair({ key = "", braced = "", bare }: Record<string, string | undefined> = {}): Pair {
  return [key.trim(), bare?.trim().replace(/\{([^}]*)}/g, "$1") ?? braced.replaceAll("}}", "}")];
}

/** The pairs that `pattern` matches in a row, and where they stop. */
function matchPairs(text: string, start: number, pattern: RegExp): { pairs: Pair[]; end: number } {
  const pairs: Pair[] = [];
  let end = search(text, PAIR_START, start);
  for (let match; (match = matchAt(text, pattern, end));) {
    pairs.push(toPair(match.groups));
    end = search(text, PAIR_START, end + match[0].length);
  }
  return { pairs, end };
}

/** The pairs from `start` on, as they are spelt. Prisma's own braces are tried second. */
export function readPairs(text: string, start: number, isPrisma: boolean): Pair[] {
  let found = matchPairs(text, start, PAIR);
  if (isPrisma && found.end < text.length) found = matchPairs(text, start, PRISMA_PAIR);
  if (found.end === text.length) return found.pairs;
  return fail(
    "PARSE_ERROR",
    "A property is not key=value",
    "Put a value that has ; or { in braces, and double each } in it",
    { start: found.end, end: search(text, /;/g, found.end) },
  );
}

export function writeDriverValue(value: string): string {
  const needsBraces = /[;{]/.test(value) || hasOuterSpace(value);
  return needsBraces ? `{${value.replaceAll("}", "}}")}}` : value;
}

export function writePrismaValue(value: string): string {
  const needsBraces = /[;{:=\\/[\]]/.test(value) || hasOuterSpace(value);
  if (!needsBraces) return value;
  if (value.includes("}")) {
    fail("INVALID_VALUE", "Prisma has no way to write } in a value that needs braces");
  }
  return `{${value}}`;
}
