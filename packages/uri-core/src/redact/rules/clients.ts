// Short flags, which mean a password only to some commands. `--password` is a form of a key.
import type { Position } from "../../error.ts";
import { isPlaceholder } from "../keys/harmless.ts";
import { findMargin, follow, type Line } from "../line.ts";
import { isAt, matchAt, skip, skipBack } from "../match.ts";

interface Client {
  example: string;
  /** Its name must also hold a mark: see `MARK_RULES`. */
  command: RegExp;
  /** Captures the secret in an argument, given the one before it and a space. */
  secret: RegExp;
  /** An argument that counts as the one before for all that follow. */
  takesAll?: RegExp;
}

export const CLIENTS: Client[] = [
  {
    example: "mysqladmin -p«hunter2» password «hunter3»",
    command: /^(?:mysql|mariadb-)admin$/,
    secret: /^(?:\S* -p|password )(.+)/d,
  },
  {
    example: "mysqldump -u app -p«hunter2» shop",
    command: /^(?:mysql(?!d$)|mariadb)[a-z_-]*$/,
    // With a space, -p asks for the password. Docker's -p takes two ports.
    secret: /^\S* -p(?!\d+:\d+$)(.+)/d,
  },
  {
    example: "redis-cli -h cache -a «hunter2» auth «app» «hunter3»",
    command: /^(?:redis|valkey|keydb)-(?:cli|benchmark)$/,
    secret: /^(?:-a|auth|AUTH) (.+)/d,
    takesAll: /^auth$/i,
  },
  {
    example: "sqlcmd -S db -U sa -P «hunter2»",
    command: /^(?:sqlcmd|osql|bcp|mssql-cli)$/,
    secret: /^(?:[-/]P |\S* -P)(?!-\w$)(.+)/d,
  },
  {
    example: "mongosh -u app -p «hunter2» shop",
    command: /^(?:mongo(?:sh|dump|restore|export|import|stat|top|files)?|cqlsh|cypher-shell)$/,
    secret: /^(?:-p |\S* -p)(?!-|\d+:\d+$)(.+)/d,
  },
  {
    example: "sqlplus -s app/«hunter2»@orcl",
    command: /^(?:sqlplus|sqlldr|expdp|impdp|rman)$/,
    secret: /^(?:-\w+|target|catalog)? (?:userid=)?[\w$#]+\/(.+(?=@)|.+)/di,
  },
  {
    example: "curl -u elastic:«hunter2» https://search.example.com",
    command: /^curl$/,
    secret: /^(?:-[a-zA-Z]*u |--user |\S* -u|\S* --user=)[^:]*:(.+)/d,
  },
];

/** How the arguments of a command are written. */
interface Notation {
  /** Captures the next argument, with its quotes if it has any. */
  argument: RegExp;
  /** The rest of a line after which more arguments may come. */
  goesOn: RegExp;
}

const SHELL: Notation = {
  argument: /\s*(?![|&;]+(?:\s|$)|\\$)((?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|\S)+?)(?=;?\s|;?$)/dy,
  goesOn: /\s*\\$/y,
};

/** `["mysql", "-pX"]`, or auditd's `a0="mysql" a1="-pX"`. A string before a colon is a key, and no argument. */
const ARRAY: Notation = {
  argument: /[\s,]*(?:a\d+=)?("(?:\\.|[^"\\])*"|'[^']*')(?!\s*:)/dy,
  goesOn: /,\s*$/y,
};

/** `[mysql, -pX]`, as Java prints a list. */
const BARE_LIST: Notation = { argument: /, (\S+?)(?=, |\](?![^\s,)}])|$)/dy, goesOn: /,$/y };

const YAML_LIST: Notation = { argument: /^\s*- +(\S.*)/dy, goesOn: /$/y };

/** How far after its name a command is read, on each line. */
const REACH = 1024;

const NAME_CHAR = /[\w.-]/;

/** A folder of programs. After any other, the name is that of data: `/var/lib/mysql`. */
const IN_OTHER_FOLDER = /(?<=\/)(?<!bin\/|\.\/)/y;

function findClient(name: string): Client | undefined {
  const bare = name.toLowerCase().replace(/\.exe$/, "");
  return CLIENTS.find(({ command }) => command.test(bare));
}

function unquote(text: string, [start, end]: [number, number]): Position {
  const isQuoted = /^(["']).*\1$/.test(text.slice(start, end));
  return isQuoted ? { start: start + 1, end: end - 1 } : { start, end };
}

/** The secret in one argument, as a range of that argument. */
function findSecret({ client, previous }: Call, argument: string): Position | undefined {
  const lead = `${previous.includes(" ") ? "…" : previous} `;
  const match = client.secret.exec(lead + argument);
  const [start = 0, end = 0] = match?.indices?.[1] ?? [];
  if (!match?.[1] || isPlaceholder(match[1])) return undefined;
  return { start: start - lead.length, end: end - lead.length };
}

/** One command while its arguments are read. */
interface Call {
  client: Client;
  notation: Notation;
  previous: string;
}

/** Reads the arguments on one line, and tells whether more may come on the next. */
function readArguments(line: Line, from: number, call: Call): boolean {
  const text = line.text.slice(0, from + REACH);
  const { argument: pattern, goesOn } = call.notation;
  for (let at = from; ;) {
    pattern.lastIndex = at;
    const indices = pattern.exec(text)?.indices?.[1];
    if (!indices) return isAt(goesOn, text, at);
    const { start, end } = unquote(text, indices);
    const argument = text.slice(start, end);
    const secret = findSecret(call, argument);
    if (secret) line.secrets.push({ start: start + secret.start, end: start + secret.end });
    // The name is a mark of its own, from which the rest is read.
    else if (call.client.command.test(argument)) return false;
    if (!call.client.takesAll?.test(call.previous)) call.previous = argument;
    at = indices[1];
  }
}

function readCall(line: Line, from: number, client: Client, notation: Notation): void {
  const call = { client, notation, previous: "" };
  if (!readArguments(line, from, call)) return;
  follow(line, "arguments", (next) => readArguments(next, 0, call));
}

function isListItem(line: Line, { start, end }: Position): boolean {
  const itemStart = skip(/- +(?:\S*\/)?/y, line.text, findMargin(line));
  return end === line.text.length && itemStart === start && line.text.includes("- ");
}

function chooseNotation(line: Line, name: Position): Notation | undefined {
  if (isListItem(line, name)) return YAML_LIST;
  if (line.text.startsWith(", -", name.end)) return BARE_LIST;
  return isAt(/\s|$/y, line.text, name.end) ? SHELL : undefined;
}

export function readClient(line: Line, mark: number): void {
  const { text } = line;
  const start = skipBack(NAME_CHAR, text, mark, mark - 16);
  const end = mark + (matchAt(/[\w.-]{1,32}/y, text, mark)?.length ?? 0);
  const client = findClient(text.slice(start, end));
  if (!client || isAt(IN_OTHER_FOLDER, text, start)) return;
  const notation = chooseNotation(line, { start, end });
  if (notation) readCall(line, end, client, notation);
}

export function readQuotedClient(line: Line, { start, end }: Position): void {
  const path = line.text.slice(start, end);
  const folderEnd = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\"));
  const client = findClient(path.slice(folderEnd + 1));
  if (!client) return;
  // On Windows, the path of a program has spaces and so stands in quotes.
  const isCommandLine = isAt(/ +(?:-|\w+\/)/y, line.text, end + 1);
  readCall(line, end + 1, client, isCommandLine ? SHELL : ARRAY);
}
