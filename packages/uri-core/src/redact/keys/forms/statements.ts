import { hide } from "../../line.ts";
import { skip } from "../../match.ts";
import { readArgument, readDollarQuoted, readString } from "../values.ts";
import { PASSWORD, type Form } from "./form.ts";

const DIRECTIVE = /^(?:requirepass|masterauth|rootpw|bindpw)$/i;

/** A key as a word of SQL, of a configuration file or of a message. */
export const STATEMENT_FORMS: Form[] = [
  {
    name: "SQL literal, or a call",
    example: "ALTER ROLE app PASSWORD '«hunter2»'",
    keys: PASSWORD,
    after: /(?: +|\()(?=[NE]?['"])/y,
    read: readString,
  },
  {
    name: "SQL literal after a keyword in capitals",
    example: "CREATE SECRET (KEY_ID 'app', SECRET '«hunter2»')",
    before: /(?<!["'])/y,
    keys: /^(?:SECRET|PASSWORD)$/,
    after: / ?(?='[^\s,;)'])/y,
    read: readString,
  },
  {
    name: "SQL literal in dollar quotes",
    example: "ALTER ROLE app PASSWORD $$«hunter2»$$",
    keys: PASSWORD,
    after: / +(?=\$\w*\$)/y,
    read: readDollarQuoted,
  },
  {
    name: "SQL literal, on the next line",
    example: "CREATE ROLE app WITH PASSWORD\n  '«hunter2»'",
    before: /(?<=(?:with|encrypted|login|(?:role|user) \S{1,64}) )/iy,
    after: /\s*$/y,
    nextLine: /(?=')/y,
    read: readString,
  },
  {
    name: "MySQL's SET PASSWORD",
    example: "SET PASSWORD FOR app = '«hunter2»'",
    before: /(?<=set )/iy,
    after: / for \S{1,128} ?= ?(?:password\()?/iy,
    read: readString,
  },
  {
    name: "MySQL's first password, in its log",
    example: "A temporary password is generated for root@localhost: «hun;ter,2)»",
    after: / is generated for \S{1,128}: /y,
    read: (line, start) => hide(line, { start, end: skip(/\S+/y, line.text, start) }),
  },
  {
    name: "directive of Redis or OpenLDAP",
    example: "CONFIG SET requirepass «hunter2»",
    before: /(?<=^\s*|set"? "?)/iy,
    keys: DIRECTIVE,
    after: /"? +/y,
    secrecy: "password",
    read: readArgument,
  },
  {
    name: "Redis's AUTH, as MONITOR shows it",
    example: '[0 192.0.2.1:5000] "AUTH" "app" "«hunter2»"',
    keys: /^auth$/i,
    after: /" (?:"[^"]*" )?(?="[^"]*"$)/y,
    secrecy: "password",
    read: readString,
  },
  {
    name: "Dockerfile's ENV, and .netrc",
    example: "machine db login app password «hunter2»",
    before: /(?<=\bENV |\bset(?:x|env) |\bmachine \S{1,256} login \S{1,256} )/y,
    after: / +/y,
    read: readArgument,
  },
  {
    name: "Java property with a space for its sign",
    example: "db.password «hunter»",
    before: /(?<=^\s*)/y,
    keys: /\.password$/i,
    after: /\s+(?=\S+$)/y,
    read: readArgument,
  },
  {
    name: "command of one word and a secret",
    example: "AUTH «hunter2»",
    before: /(?<=^\s*)/y,
    keys: /passwd$|^AUTH$/i,
    after: /\s+(?=\S+$)/y,
    secrecy: "doubtful",
    read: readArgument,
  },
  {
    name: "word of a sentence",
    example: "connecting as app with password «hunter2» to db",
    before: /(?<!\S)/y,
    keys: /password$|^requirepass$/i,
    after: /\s+(?=\w[^\s:=/(]*(?!\S))/y,
    secrecy: "doubtful",
    read: readArgument,
  },
];
