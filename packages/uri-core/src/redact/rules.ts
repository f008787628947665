// The ways in which a secret is found. A new one is a row here, or in the table that a row names.
import type { Position } from "../error.ts";
import { readKey, readQuotedKey, readShortKey } from "./keys/key.ts";
import type { Line } from "./line.ts";
import { anyOf } from "./match.ts";
import { readClient, readQuotedClient } from "./rules/clients.ts";
import { readOracleLogin, readOracleUrl } from "./rules/oracle.ts";
import { readPassfileLine } from "./rules/passfile.ts";
import { readPrivateKeys } from "./rules/pem.ts";
import { readPhpCall } from "./rules/php.ts";
import { readSchemeless } from "./rules/schemeless.ts";
import { readIdentifiedBy } from "./rules/sql.ts";
import { readUrl } from "./rules/url.ts";

interface Rule {
  name: string;
  /** The tests check that what stands between « and » is hidden, and nothing else. */
  example: string;
  /**
   * A line is read only if it holds a sign of some rule. Each is a search through the whole log, so
   * keep it rare, and either plain text or words of three letters and more.
   */
  signs: RegExp[];
}

/** Judges each place where its mark stands. */
interface MarkRule extends Rule {
  /** All marks are joined into one pattern, so this ignores case and must capture nothing. */
  mark: RegExp;
  read(line: Line, at: number): void;
  /** Judges a quoted string that may be the mark's whole word, as `"password"` is. */
  readQuoted?(line: Line, content: Position): void;
}

/** Judges a line as a whole, whatever its quotes and the other rules say. */
interface LineRule extends Rule {
  read(line: Line): void;
}

/** Leaves out the harmless words that fill logs, such as `tokens`, `author` and `signal`. */
const SECRET_WORD = /* @__PURE__ */ anyOf(
  /pass(?!ed\b|ing|enger)|pa?sw|pw[d=:"'\\ ]|secret|credential|jwt/,
  /token(?!s\b|iz|_?type)/,
  /key(?!s\b|board|word|(?<=(?:"|sort_?|cache_?|partition_?)key)")/,
  /auth(?!or(?!ization)|entic|\/)/,
  /signature|sig(?!n)/,
);

/**
 * Any `@` but that of a plain e-mail address: one that starts a word or a JSON value, perhaps after
 * `key=` or `<`, and has no port or path.
 */
const AT_SIGN = /@(?!(?<=(?:^|\s|":")(?:\w{1,32}=)?<?[\w.+-]{1,64}@)[\w-]+\.[\w.-]+(?![\w.:/@-]))/g;

/** A URL with a colon, unless it is of the web and has a port. It may be cut short before its `@`. */
const URL_WITH_COLON = /:\/\/(?:(?<!https?:\/\/)[^:\r\n]{0,256}:|[^\s/:"]*:(?!\d+\b))/g;

/** Two rules share this search. */
const RARE_WORD = /jdbc:oracle:|identified /gi;

/** The rarest letters of each name, as `hmark` is of `redis-benchmark`. Common ones slow the search. */
const CLIENT_NAME = /sql|mariadb|mongo|-cli\b|hmark|bcp|pdp|rman\b|cql|cypher|curl(?!\/)/gi;

export const MARK_RULES: MarkRule[] = [
  {
    name: "URL",
    example: "redis://app:«p@ss/1»@cache.example.com/0",
    signs: [AT_SIGN, URL_WITH_COLON, /%40/g, /%2540/g, /\\u0040/g, /&#/g],
    mark: /:\/\//,
    read: readUrl,
  },
  {
    name: "Oracle's JDBC URL",
    example: "jdbc:oracle:thin:app/«hunter2»@db.example.com:1521/shop",
    signs: [RARE_WORD],
    mark: /jdbc:oracle:/,
    read: readOracleUrl,
  },
  {
    name: "login with no scheme",
    example: "open app:«hunter2»@tcp(db:3306)/shop or app/«hunter2»@//db:1521/shop",
    signs: [AT_SIGN],
    mark: /@/,
    read(line, at) {
      readSchemeless(line, at);
      readOracleLogin(line, at);
    },
  },
  {
    name: "key that is secret by keys/words.ts, in one of keys/forms/",
    example: "DB_PASSWORD_PROD=«hunter2»",
    signs: [SECRET_WORD],
    mark: SECRET_WORD,
    read: readKey,
    readQuoted: readQuotedKey,
  },
  {
    name: "such a key, with a letter percent-encoded",
    example: "postgres://db/shop?%70assword=«hunter2»",
    signs: [/%6/g, /%7/g],
    mark: /%[67]/,
    read: readKey,
  },
  {
    name: "NocoDB's URL",
    example: "pg://db:5432?u=app&p=«hunter2»&d=shop",
    signs: [/[?&;6]p=/g],
    mark: /(?<=[?&;])p=/,
    read: readShortKey,
  },
  {
    name: "PHP's call that connects",
    example: "PDO->__construct('mysql:host=db', 'app', '«hunter2»')",
    signs: [CLIENT_NAME],
    mark: /PDO(?:->__construct)?\(|mysqli(?:_connect|->__construct)?\(/,
    read: readPhpCall,
  },
  {
    name: "command line of one of rules/clients.ts",
    example: "mysql -u app -p«hunter2» shop",
    signs: [CLIENT_NAME],
    mark: CLIENT_NAME,
    read: readClient,
    readQuoted: readQuotedClient,
  },
  {
    name: "SQL's IDENTIFIED BY",
    example: "CREATE USER app IDENTIFIED BY '«hunter2»'",
    signs: [RARE_WORD],
    mark: /identified /,
    read: readIdentifiedBy,
  },
];

export const LINE_RULES: LineRule[] = [
  {
    name: "PEM private key",
    example: "-----BEGIN PRIVATE KEY-----\n«MC4CAQAwBQYDK2Vw»\n-----END PRIVATE KEY-----",
    signs: [SECRET_WORD],
    read: readPrivateKeys,
  },
  {
    name: "line of a .pgpass file",
    example: "db.example.com:5432:shop:app:«hunter2»",
    signs: [/432:/g, /\*:/g],
    read: readPassfileLine,
  },
];
