import { readArgument, readString } from "../values.ts";
import { PASSWORD, type Form } from "./form.ts";

const REDIS_DIRECTIVE = /^(?:requirepass|masterauth)$/i;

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
    name: "SQL literal, on the next line",
    example: "CREATE ROLE app WITH PASSWORD\n  '«hunter2»'",
    before: /(?<=(?:with|encrypted|login) )/iy,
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
    name: "Redis's directive",
    example: "CONFIG SET requirepass «hunter2»",
    before: /(?<=^\s*|set"? "?)/iy,
    keys: REDIS_DIRECTIVE,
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
    before: /(?<=\bENV |\bsetx |\bmachine \S{1,256} login \S{1,256} )/y,
    after: / +/y,
    read: readArgument,
  },
  {
    name: "a key and one word, as Java properties allow",
    example: "db.password «hunter2»",
    before: /(?<=^\s*)/y,
    keys: /pass(?:word|wd)$|^AUTH$/i,
    after: /\s+(?=\S+$)/y,
    secrecy: "doubtful",
    read: readArgument,
  },
];
