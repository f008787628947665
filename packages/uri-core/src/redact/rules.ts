// The ways in which a secret is found. A new one is a row here, or in the table that a row names.
import type { Position } from "../error.ts";
import { readKey, readQuotedKey } from "./keys/forms.ts";
import type { Line } from "./line.ts";
import { findNext } from "./match.ts";
import { readClient, readQuotedClient } from "./rules/clients.ts";
import { readOracleLogin, readOracleUrl } from "./rules/oracle.ts";
import { readPassfileLine } from "./rules/passfile.ts";
import { readPrivateKeys } from "./rules/pem.ts";
import { readSchemeless } from "./rules/schemeless.ts";
import { readIdentifiedBy } from "./rules/sql.ts";
import { readUrl } from "./rules/url.ts";

/** The patterns of all rules are joined into one, so they ignore case and capture nothing. */
interface Rule {
  name: string;
  /** The tests check that this rule hides what stands between « and », and nothing else. */
  example: string;
  /** What a line must hold to be read at all. Keep it rare in logs, and three characters long. */
  sign?: RegExp;
}

/** Judges each place where its mark stands. The mark is also its sign, unless it has another. */
interface MarkRule extends Rule {
  mark: RegExp;
  read(line: Line, at: number): void;
  /** Judges a quoted string that may be the mark's whole word, as `"password"` is. */
  readQuoted?(line: Line, content: Position): void;
}

/** Judges a line as a whole, whatever its quotes and the other rules say. */
interface LineRule extends Rule {
  sign: RegExp;
  read(line: Line): void;
}

export const MARK_RULES: MarkRule[] = [
  {
    name: "URL",
    example: "redis://app:«p@ss/1»@cache.example.com/0",
    mark: /:\/\//,
    // Only a URL that is cut short before its @ needs a sign.
    sign: /:\/\/[^\s/:"]*:(?!\d+\b)/,
    read: readUrl,
  },
  {
    name: "Oracle's JDBC URL",
    example: "jdbc:oracle:thin:app/«hunter2»@db.example.com:1521/shop",
    mark: /jdbc:oracle:/,
    read: readOracleUrl,
  },
  {
    name: "login with no scheme",
    example: "open app:«hunter2»@tcp(db:3306)/shop or app/«hunter2»@//db:1521/shop",
    mark: /@/,
    // Every @ is a sign, and is searched for apart: see `searchSigns`.
    sign: /%40|%2540|\\u0040|&#(?:64|x40);/,
    read(line, at) {
      readSchemeless(line, at);
      readOracleLogin(line, at);
    },
  },
  {
    name: "secret key, by keys/words.ts, in one of keys/forms.ts",
    example: "DB_PASSWORD_PROD=«hunter2»",
    mark: /pass|pwd|[dt_]pw|secret|token|key|credential|auth|sig(?:nature)?\b|%[67][\da-f]/,
    read: readKey,
    readQuoted: readQuotedKey,
  },
  {
    name: "command line of one of rules/clients.ts",
    example: "mysql -u app -p«hunter2» shop",
    mark: /mysql|mariadb|mongo|-cli\b|sql(?:cmd|plus|ldr)|bcp\b|[mx]pdp|rman\b|cqlsh|curl\b/,
    read: readClient,
    readQuoted: readQuotedClient,
  },
  {
    name: "SQL's IDENTIFIED BY",
    example: "CREATE USER app IDENTIFIED BY '«hunter2»'",
    mark: /identified /,
    read: readIdentifiedBy,
  },
];

export const LINE_RULES: LineRule[] = [
  {
    name: "PEM private key",
    example: "-----BEGIN PRIVATE KEY-----\n«MC4CAQAwBQYDK2Vw»\n-----END PRIVATE KEY-----",
    sign: /-BEGIN/,
    read: readPrivateKeys,
  },
  {
    name: "line of a .pgpass file",
    example: "db.example.com:5432:shop:app:«hunter2»",
    sign: /:[56]432:|:\*:/,
    read: readPassfileLine,
  },
];

interface CompiledRules {
  /** Has a group for each of `MARK_RULES`. */
  markOrQuote: RegExp;
  hasSign(text: string): boolean;
  /** Gives a function for the offset of the next sign, or else the text's end. */
  searchSigns(text: string): (from: number) => number;
}

const AT_SIGN = /@/g;

function compile(): CompiledRules {
  const signs = [
    ...MARK_RULES.map(({ sign, mark }) => sign ?? mark),
    ...LINE_RULES.map(({ sign }) => sign),
  ];
  const anySign = new RegExp(signs.map(({ source }) => source).join("|"), "gi");
  const marks = MARK_RULES.map(({ mark }) => `(${mark.source})`);
  return {
    markOrQuote: new RegExp([...marks, "[\"'`]"].join("|"), "gi"),
    hasSign: (text) => text.includes("@") || findNext(anySign, text, 0) < text.length,
    searchSigns(text) {
      // A sign of one character would keep the pattern from skipping ahead.
      let nextAt = -1;
      let nextOther = -1;
      return (from) => {
        if (nextAt < from) nextAt = findNext(AT_SIGN, text, from);
        if (nextOther < from) nextOther = findNext(anySign, text, from);
        return Math.min(nextAt, nextOther);
      };
    },
  };
}

let compiled: CompiledRules | undefined;

/** Joins the patterns on first use, so that a bundle which never redacts can drop the rules. */
export function compileRules(): CompiledRules {
  return (compiled ??= compile());
}
