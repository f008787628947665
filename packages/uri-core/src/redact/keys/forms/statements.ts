import { hideCaptured } from "../../line.ts";
import { readArgument, readString } from "../values.ts";
import { PASSWORD, type Form } from "./form.ts";

/** A key as a word of SQL, of a configuration file or of a message. */
export const STATEMENT_FORMS: Form[] = [
  {
    example: "alter role app password '«hunter2»'",
    keys: PASSWORD,
    after: /(?: +|\()(?=[NE]?['"])/y,
    read: readString,
  },
  {
    example: "CREATE SECRET (KEY_ID 'app', SECRET '«hunter2»')",
    before: /(?<!["'])/y,
    keys: /^(?:SECRET|PASSWORD)$/,
    after: / ?(?='[^\s,;)'])/y,
    read: readString,
  },
  {
    example: "ALTER ROLE app PASSWORD $$«hunter2»$$",
    keys: PASSWORD,
    after: / +(?=\$\w*\$)/y,
    read: (line, at) => hideCaptured(line, at, /(\$\w*\$)(?<secret>.*?)(?:\1|$)/dsy),
  },
  {
    example: "CREATE ROLE app WITH PASSWORD\n  '«hunter2»'",
    before: /(?<=(?:with|encrypted|login|(?:role|user) \S{1,64}) )/iy,
    after: /\s*\n\s*(?=')/y,
    wraps: true,
    read: readString,
  },
  {
    example: "SET PASSWORD FOR app = '«hunter2»'",
    before: /(?<=set )/iy,
    after: / for \S{1,128} ?= ?(?:password\()?/iy,
    read: readString,
  },
  {
    example: "A temporary password is generated for root@localhost: «hun;ter,2)»",
    after: / is generated for \S{1,128}: /y,
    read: (line, at) => hideCaptured(line, at, /(?<secret>\S+)/dy),
  },
  {
    // A directive of Redis or OpenLDAP.
    example: "CONFIG SET requirepass «hunter»",
    before: /(?<=^\s*|set"? "?)/iy,
    keys: /^(?:requirepass|masterauth|rootpw|bindpw)$/i,
    after: /"? +/y,
    secrecy: "password",
    read: readArgument,
  },
  {
    // Redis's MONITOR.
    example: '[0 192.0.2.1:5000] "AUTH" "app" "«hunter2»"',
    keys: /^auth$/i,
    after: /" (?:"[^"]*" )?(?="[^"]*"$)/y,
    secrecy: "password",
    read: readString,
  },
  {
    // .netrc, and a Dockerfile's ENV.
    example: "machine db login app password «hunter»",
    before: /(?<=\bENV |\bset(?:x|env) |\bmachine \S{1,256} login \S{1,256} )/y,
    after: / +/y,
    read: readArgument,
  },
  {
    // A Java property may have a space for its sign.
    example: "db.password «hunter»",
    before: /(?<=^\s*)/y,
    keys: /\.password$/i,
    after: /\s+(?=\S+$)/y,
    read: readArgument,
  },
  {
    example: "AUTH «hunter2»",
    before: /(?<=^\s*)/y,
    keys: /passwd$|^AUTH$/i,
    after: /\s+(?=\S+$)/y,
    secrecy: "doubtful",
    read: readArgument,
  },
  {
    example: "connecting as app with password «hunter2» to db",
    before: /(?<!\S)/y,
    keys: /password$|^requirepass$/i,
    after: /\s+(?=\w[^\s:=/(]*(?!\S))/y,
    secrecy: "doubtful",
    read: readArgument,
  },
];
