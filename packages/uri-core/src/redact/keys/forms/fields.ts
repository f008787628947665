import { readEarlierValue, readField } from "../field.ts";
import { readSecretList } from "../lists.ts";
import { readPair } from "../pair.ts";
import { readString } from "../values.ts";
import { AFTER_NAME, PASSWORD, type Form } from "./form.ts";

/** A key, a sign such as `:` or `=`, and a value: JSON, YAML, variables and what languages print. */
export const FIELD_FORMS: Form[] = [
  {
    // An object around the value, as OpenTelemetry writes it.
    example: '{"key": "db.password", "value": {"stringValue": "«hunter2»"}}',
    after: /"(?:,\s*"value")?: ?\{\s*"\w*value": ?/iy,
    wraps: true,
    read: readField,
  },
  {
    example: "- name: DB_PASSWORD\n  value: «hunter2»",
    before: AFTER_NAME,
    after: /["']?(?:,?\s*"?\w*type"?[:=] ?"\w+")?,?\s*["']?(?:\w*value|args)["']? *(?::|=>?) */iy,
    wraps: true,
    read: readField,
  },
  {
    example: '{"value": "«hunter2»", "name": "PGPASSWORD"}',
    before: /(?<=["\]], ?"(?:name|key)": ?"|" (?:name|key)=")/iy,
    after: /" ?(?:\}|\/>)/y,
    read: readEarlierValue,
  },
  {
    example: "passwords:\n  - «hunter2»\n  - «hunter3»\nuser: app",
    keys: /passwords$/i,
    after: /:\s*$/y,
    read: readSecretList,
  },
  {
    // The arrows of PHP, Ruby and Erlang.
    example: '["password":protected]=>\n  string(7) "«hunter2»"',
    after:
      /(?:["'\]]{1,2}|"?(?::[\w\\"]+){1,2}\]|">>| ) {0,64}=> *(?:\n\s*(?=string\())?|=>(?=["'])/y,
    wraps: true,
    read: readField,
  },
  {
    example: "Map(user -> app, password -> «hunter2»)",
    before: /(?<=Map\(|, )/y,
    after: / -> /y,
    read: readField,
  },
  {
    example: "password:\n  «hunter2»",
    keys: PASSWORD,
    after: /["']?:\s*\n\s+(?="[^"]*",?$|[^\s"'#[{<-]\S*(?<![:,])$)/y,
    wraps: true,
    read: readField,
  },
  {
    example: "{ user: 'app', password: '«hunter2»' }",
    before: /(?<![/\\]|\w:)/y,
    after: /["'`]?\s{0,64}:(?!= |:\w+(?![^\s(:])|\/\/)\s*(?:!!\w+ )?(?=\S)/y,
    read: readField,
  },
  {
    example: 'os.environ["PGPASSWORD"] = "«hunter2»"',
    after: /["']\]? ?= ?/y,
    read: readString,
  },
  {
    example: "host=db password=«'two words'» dbname=shop",
    // After `password= `, another pair means that this one is empty.
    after: /\]?(?:\[\d*\])?(?:\s+[:?]?=(?!=)\s*|=(?!=+(?:\s|$)| +[\w.-]+=[^\s=])\s*)/y,
    read: readPair,
  },
];
