// Which stops end a value without quotes. That depends on the syntax, which shows around its key.
import type { Line } from "../line.ts";
import { isAt } from "../match.ts";
import type { Key } from "./harmless.ts";
import {
  CLOSING_BRACKET,
  CLOSING_TAG,
  COMMENT,
  END_OF_LINE,
  END_OF_WORD,
  FIELD_AFTER_COMMA,
  NEXT_AFTER_BRACKET,
  NEXT_AFTER_COMMA,
  NEXT_AFTER_SEMICOLON,
  NEXT_AFTER_SPACE,
  NEXT_FIELD,
  NEXT_IN_LIST,
  NEXT_PARAMETER,
  NEXT_VARIABLE,
  OUTCOME,
  PROGRAM,
  SHELL_SYNTAX,
  isEndOfPhrase,
  isEndOfWord,
  type Stop,
} from "./stops.ts";

export interface Syntax {
  example: string;
  /** What must stand before the key, and what at the start of the value. */
  before?: RegExp;
  ahead?: RegExp;
  /** Whether the row is only for a line that is a connection string. */
  inConnection?: true;
  /** Whether the colon may be that of a sentence: `invalid password: too short`. */
  isSentence?: boolean;
  /** Whether a quote is a character like any other, so that a value goes on after one. */
  hasNoQuotes?: true;
  stops: Stop[];
}

export const IN_QUERY = /(?<=[?&]|&amp;)/y;
/** Other words of the key may come between: `Server=db;Proxy Password=`. */
const AFTER_SEMICOLON = /(?<=\S;(?:[\w:]+ ){0,3}|\S; (?:[A-Z][\w:]* ){0,3})/y;
const AFTER_BRACKET_OR_COMMA = /(?<=[(,[{] ?)/y;
const AFTER_PAIR = /(?<==\S{0,256} )/y;

/** Only indentation, a dash, `export`, or the prefix of Compose or grep stands before the key. */
const STARTS_LINE =
  /(?<=^(?: {0,8}[\w.-]+ +\||[\w./-]+\.\w+:\d+:)?\s*(?:[-#>] +|export |set |ENV |\$env:|\[|-D|--)?)/y;

/** The value ends before a key that ADO.NET or ODBC would have. */
const BEFORE_ADO_KEY =
  /[^;]{0,128}; ?(?:(?:[A-Z][a-z]{3}|Uid|Ssl|Max|Min)[A-Za-z ]{0,30}|(?:user|uid|server|host|data)[ a-z]*|[A-Z]{3,})=/y;

const WORD: Stop[] = [
  FIELD_AFTER_COMMA,
  isEndOfWord,
  NEXT_AFTER_COMMA,
  CLOSING_BRACKET,
  CLOSING_TAG,
  END_OF_LINE,
];

/** For `key=value`. The first row that fits counts. */
export const PAIR_SYNTAXES: Syntax[] = [
  {
    example: "postgres://db/shop?password=«a&b c»&sslmode=require",
    before: IN_QUERY,
    inConnection: true,
    hasNoQuotes: true,
    stops: [NEXT_PARAMETER, OUTCOME],
  },
  {
    example: "GET /login?password=«a&b»&next=home HTTP/1.1",
    before: IN_QUERY,
    stops: [NEXT_PARAMETER, END_OF_WORD, CLOSING_BRACKET, CLOSING_TAG],
  },
  {
    example: "Server=db;Password=«open the door»;User Id=app",
    before: AFTER_SEMICOLON,
    inConnection: true,
    stops: [NEXT_AFTER_SEMICOLON, OUTCOME],
  },
  {
    example: "jdbc:mysql://(host=db,password=«a b»,port=3306)/shop",
    before: AFTER_BRACKET_OR_COMMA,
    inConnection: true,
    stops: [NEXT_AFTER_COMMA, NEXT_IN_LIST, NEXT_AFTER_BRACKET, CLOSING_BRACKET],
  },
  {
    example: "host=db password=«a\\ b;c=d» dbname=shop",
    before: /(?<=\S\s+)/y,
    inConnection: true,
    stops: [NEXT_AFTER_SPACE],
  },
  {
    example: "export DB_PASSWORD=«a&bcde=f;Ghij=k»",
    before: /(?<=^\s*(?:- +|export )?)(?:[A-Z\d]+_[A-Z\d_]+|PGPASSWORD)=/y,
    stops: [NEXT_VARIABLE, NEXT_AFTER_SPACE, NEXT_IN_LIST, COMMENT, SHELL_SYNTAX, PROGRAM],
  },
  {
    example: "client_secret=«abc»&grant_type=password",
    ahead: /[^\s&]{1,256}&[a-z_]{4,40}(?:\[\w+\])?=[^\s=]/y,
    stops: [NEXT_PARAMETER],
  },
  {
    example: "Login failed using Password=«open the door»;User ID=sa",
    ahead: BEFORE_ADO_KEY,
    stops: [NEXT_AFTER_SEMICOLON, NEXT_AFTER_SPACE],
  },
  {
    example: "password=«a,b=c#d» host=db",
    inConnection: true,
    stops: [NEXT_AFTER_SPACE],
  },
  {
    example: "cannot open Server=db;Password=«two words» after 3 tries",
    before: AFTER_SEMICOLON,
    stops: [NEXT_AFTER_SEMICOLON, CLOSING_BRACKET, isEndOfPhrase],
  },
  {
    example: "Config(user=app, password=«two words», port=5432)",
    before: AFTER_BRACKET_OR_COMMA,
    stops: [NEXT_AFTER_COMMA, NEXT_AFTER_BRACKET, CLOSING_BRACKET, isEndOfPhrase],
  },
  {
    example: "spring.datasource.password=«open the door»",
    before: STARTS_LINE,
    stops: [NEXT_AFTER_SPACE, NEXT_IN_LIST, COMMENT, SHELL_SYNTAX, PROGRAM],
  },
  {
    example: "10:00 connect user=app password=«two words» port=5432",
    before: AFTER_PAIR,
    ahead: /\S{1,128} \S{1,128} [\w.]+=/y,
    stops: [SHELL_SYNTAX, PROGRAM, isEndOfPhrase],
  },
  { example: "login with password=«hunter2» timed out", stops: WORD },
];

/** For `key: value` and `key => value`. */
export const FIELD_SYNTAXES: Syntax[] = [
  {
    example: "mongodb://db/?authMechanismProperties=AWS_SESSION_TOKEN:«abc»&tls=true",
    before: /(?<=^|[=,])(?=\w+_TOKEN:\S)/y,
    stops: [NEXT_PARAMETER, /,[A-Z_]+:/y, END_OF_WORD],
  },
  {
    example: "  password: «open the door» # YAML",
    before: STARTS_LINE,
    ahead: /(?<=\s)/y,
    stops: [COMMENT, NEXT_IN_LIST, END_OF_LINE],
  },
  {
    example: "{Host:db Password:«two words» Port:5432}",
    before: /(?<=[(,[{] ?["']?|[a-z]:(?:\S{0,256}) )/iy,
    ahead: /(?<!\s)|[^)\]},]{1,128}[)\]},]/y,
    stops: [NEXT_FIELD, FIELD_AFTER_COMMA, CLOSING_BRACKET, isEndOfPhrase],
  },
  { example: "login with password: «hunter2» timed out", isSentence: true, stops: WORD },
];

/** For an argument of a command. */
export const ARGUMENT_SYNTAX: Syntax = {
  example: "mongosh --password «hunter2» shop",
  stops: [END_OF_WORD, CLOSING_BRACKET],
};

export function chooseSyntax(syntaxes: Syntax[], line: Line, key: Key, value: number): Syntax {
  const fits = ({ before, ahead, inConnection }: Syntax): boolean =>
    (!inConnection || line.isConnection) &&
    (!before || isAt(before, line.text, key.start)) &&
    (!ahead || isAt(ahead, line.text, value));
  return syntaxes.find(fits) ?? ARGUMENT_SYNTAX;
}
