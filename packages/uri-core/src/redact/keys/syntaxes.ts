// Where a value without quotes ends. That depends on the syntax, which shows around its key.
import type { Line } from "../line.ts";
import { isAt } from "../match.ts";
import type { Key } from "./harmless.ts";
import * as stop from "./stops.ts";

interface Syntax {
  example: string;
  /** What must stand before the key, and what at the start of the value. */
  before?: RegExp;
  ahead?: RegExp;
  /** Whether the row is only for a line that is a connection string. */
  inConnection?: true;
  stops: stop.Stop[];
  /** What also ends the value in a line that is no connection string. */
  inMessage?: stop.Stop[];
}

export const IN_QUERY = /(?<=[?&]|&amp;)/y;

/** Only indentation, a dash, `export`, or the prefix of Compose or grep stands before the key. */
const STARTS_LINE =
  /(?<=^(?: {0,8}[\w.-]+ +\||[\w./-]+\.\w+:\d+:)?\s*(?:[-#>] +|export |set |ENV |\$env:|\[|-D|--)?)/y;

/** The value ends before a key that ADO.NET or ODBC would have. */
const BEFORE_ADO_KEY =
  /[^;]{0,128}; ?(?:(?:[A-Z][a-z]{3}|Uid|Ssl|Max|Min)[A-Za-z ]{0,30}|(?:user|uid|server|host|data)[ a-z]*|[A-Z]{3,})=/y;

/** For `key=value`. The first row that fits counts. */
export const PAIR_SYNTAXES: Syntax[] = [
  {
    example: "postgres://db/shop?password=«a&b c=d»&sslmode=require",
    before: IN_QUERY,
    stops: [stop.NEXT_PARAMETER, stop.BEFORE_CAUSE],
    inMessage: [stop.END_OF_WORD, stop.CLOSING_BRACKET, stop.CLOSING_TAG],
  },
  {
    example: "export DB_PASSWORD=«a&bcde=f;Ghij=k»",
    before: /(?<=^\s*(?:- +|export )?)(?:[A-Z\d]+_[A-Z\d_]+|PGPASSWORD)=/y,
    stops: /* @__PURE__ */ stop.IN_FILE_OR_SHELL.concat(stop.NEXT_VARIABLE),
  },
  {
    example: "client_secret=«abc»&grant_type=password",
    ahead: /[^\s&]{1,256}&[a-z_]{4,40}(?:\[\w+\])?=[^\s=]/y,
    stops: [stop.NEXT_PARAMETER],
  },
  {
    example: "Login failed using Password=«open the door»;User ID=sa",
    ahead: BEFORE_ADO_KEY,
    stops: [stop.NEXT_AFTER_SEMICOLON, stop.NEXT_AFTER_SPACE],
  },
  {
    example: "cannot open Server=db;Proxy Password=«two words» after 3 tries",
    before: /(?<=\S;(?:[\w:]+ ){0,3}|\S; (?:[A-Z][\w:]* ){0,3})/y,
    stops: [stop.NEXT_AFTER_SEMICOLON],
    inMessage: [stop.CLOSING_BRACKET, stop.isEndOfPhrase],
  },
  {
    example: "jdbc:mysql://(host=db,password=«a b»,port=3306)/shop",
    before: /(?<=[(,[{] ?)/y,
    stops: [
      stop.NEXT_AFTER_COMMA,
      stop.NEXT_IN_LIST,
      stop.NEXT_AFTER_BRACKET,
      stop.CLOSING_BRACKET,
    ],
    inMessage: [stop.isEndOfPhrase],
  },
  {
    example: "host=db password=«open the door» dbname=shop",
    inConnection: true,
    stops: [stop.NEXT_AFTER_SPACE, stop.BEFORE_CAUSE],
  },
  {
    example: "spring.datasource.password=«open the door»",
    before: STARTS_LINE,
    stops: stop.IN_FILE_OR_SHELL,
  },
  {
    example: "10:00 connect user=app password=«two words» port=5432",
    before: /(?<==\S{0,256} )/y,
    ahead: /\S{1,128} \S{1,128} [\w.]+=/y,
    stops: [stop.SHELL_SYNTAX, stop.PROGRAM, stop.isEndOfPhrase],
  },
];

/** For `key: value` and `key => value`. */
export const FIELD_SYNTAXES: Syntax[] = [
  {
    example: "mongodb://db/?authMechanismProperties=AWS_SESSION_TOKEN:«abc»&tls=true",
    before: /(?<=^|[=,])(?=\w+_TOKEN:\S)/y,
    stops: [stop.NEXT_PARAMETER, /,[A-Z_]+:/y, stop.END_OF_WORD],
  },
  {
    example: "  password: «open the door» # YAML",
    before: STARTS_LINE,
    ahead: /(?<=\s)/y,
    stops: [stop.COMMENT, stop.NEXT_IN_LIST, stop.END_OF_LINE],
  },
  {
    example: "{Host:db Password:«two words» Port:5432}",
    before: /(?<=[(,[{] ?["']?|[a-z]:(?:\S{0,256}) )/iy,
    ahead: /(?<!\s)|[^)\]},]{1,128}[)\]},]/y,
    stops: [stop.NEXT_FIELD, stop.FIELD_AFTER_COMMA, stop.CLOSING_BRACKET, stop.isEndOfPhrase],
  },
];

/** What ends the value that starts at `at`. Where no row fits, it is a word of a sentence. */
export function chooseStops(syntaxes: Syntax[], line: Line, key: Key, at: number): stop.Stop[] {
  const { text, isConnection } = line;
  // In a connection string the separator before a key is sure, and what follows may be a password.
  const mayGuess = !isConnection || isAt(STARTS_LINE, text, key.start);
  const syntax = syntaxes.find(
    ({ before, ahead, inConnection }) =>
      (!inConnection || isConnection) &&
      (before ? isAt(before, text, key.start) : !ahead || mayGuess) &&
      (!ahead || isAt(ahead, text, at)),
  );
  if (!syntax) return stop.IN_SENTENCE;
  return syntax.stops.concat(isConnection ? stop.isEndOfConnection : (syntax.inMessage ?? []));
}
