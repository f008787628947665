// Short flags, which mean a password only to some commands. `--password` is a form of a key.
import type { Position } from "../../error.ts";
import { isPlaceholder } from "../keys/harmless.ts";
import type { Line } from "../line.ts";
import { readListAfter, type Judge } from "../list.ts";
import { isAt, skip, skipBack } from "../match.ts";

interface Client {
  example: string;
  /** Its name must also hold a mark: see `RULES`. */
  command: RegExp;
  /** Captures the secret in an argument, given the one before it and a space. */
  secret: RegExp;
  /** An argument that counts as the one before for all that follow. */
  takesAll?: RegExp;
}

export const CLIENTS: Client[] = [
  {
    example: "mysqladmin -p«hunter2» password «hunter»",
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

/** No command has more. It keeps the time linear, since each may name another command. */
const MAX_ARGUMENTS = 128;

/** A folder of programs. After any other, the name is that of data: `/var/lib/mysql`. */
const IN_OTHER_FOLDER = /(?<=\/)(?<!bin\/|\.\/)/y;

function judgeArguments({ command, secret, takesAll }: Client): Judge {
  let previous = "";
  let count = 0;
  return (line, { start, end, quote }) => {
    const argument = line.text.slice(start, end);
    const lead = `${previous.includes(" ") ? "…" : previous} `;
    const match = secret.exec(lead + argument);
    const [from = 0, to = 0] = match?.indices?.[1] ?? [];
    const shift = start - lead.length;
    if (match?.[1] && !isPlaceholder(match[1])) {
      line.secrets.push({ start: from + shift, end: to + shift, quote });
    }
    if (!takesAll?.test(previous)) previous = argument;
    // The name is a mark of its own, from which the rest is read.
    return !command.test(argument) && ++count < MAX_ARGUMENTS;
  };
}

/** Reads the arguments after a program's name or path. */
export function readCommand(line: Line, { start, end }: Position): void {
  const file = line.text.slice(start, end).split(/[/\\]/).at(-1) ?? "";
  const name = file.toLowerCase().replace(/\.exe$/, "");
  const client = CLIENTS.find(({ command }) => command.test(name));
  if (client) readListAfter(line, end, client.example, judgeArguments(client));
}

export function readClient(line: Line, mark: number): void {
  const start = skipBack(/(?<=([\w.-]{0,16}))/y, line.text, mark);
  const end = skip(/[\w.-]{1,32}/y, line.text, mark);
  if (!isAt(IN_OTHER_FOLDER, line.text, start)) readCommand(line, { start, end });
}
