import { readField } from "../field.ts";
import { readBlock, readList } from "../later-lines.ts";
import { readPair } from "../pair.ts";
import { readString } from "../values.ts";
import { PASSWORD, type Form } from "./form.ts";

/** A key, a sign such as `:` or `=`, and a value: JSON, YAML, variables and what languages print. */
export const FIELD_FORMS: Form[] = [
  {
    name: "YAML block",
    example: "password: |\n  «two»\n  «lines»\nuser: app",
    after: /["']?: +(?:!+\w+ +)?[|>][\d+-]{0,2}(?: +#.*|\s*)$/y,
    read: readBlock,
  },
  {
    name: "YAML list",
    example: "passwords:\n  - «hunter2»\n  - «hunter3»\nuser: app",
    keys: /passwords$/i,
    after: /:\s*$/y,
    read: readList,
  },
  {
    name: "object around the value",
    example: '{"password": {"value": "«hunter2»"}}',
    after: /": ?\{ ?"value": ?/y,
    read: readField,
  },
  {
    name: "PHP's var_dump",
    example: '["password":protected]=>\n  string(7) "«hunter2»"',
    after: /"(?::[^\]]{1,128})?\]=>$/y,
    nextLine: /(?=string\()/y,
    read: readString,
  },
  {
    name: "arrow",
    example: "[password] => «hunter2»",
    after: /(?:["'\]]{1,2}|"?(?::[\w\\"]+){1,2}\]|">>| ) {0,64}=> *|=>(?=["'])/y,
    read: readField,
  },
  {
    name: "Scala's arrow",
    example: "Map(user -> app, password -> «hunter2»)",
    before: /(?<=Map\(|, )/y,
    after: / -> /y,
    read: readField,
  },
  {
    name: "field, with its value on the next line",
    example: "password:\n  «hunter2»",
    keys: PASSWORD,
    after: /["']?:\s*$/y,
    nextLine: /(?<=\s)(?="[^"]*",?$|[^\s"'#[{<-]\S*(?<![:,])$)/y,
    read: readField,
  },
  {
    name: "field",
    example: "{ user: 'app', password: '«hunter2»' }",
    before: /(?<![/\\]|\w:)/y,
    after: /["'`]?\s{0,64}:(?!= |:\w+(?![^\s(:])|\/\/)\s*(?:!!\w+ )?(?=\S)/y,
    read: readField,
  },
  {
    name: "assignment to an item",
    example: 'os.environ["PGPASSWORD"] = "«hunter2»"',
    after: /["']\]? ?= ?/y,
    read: readString,
  },
  {
    name: "pair",
    example: "host=db password=«'two words'» dbname=shop",
    // After `password= `, another pair means that this one is empty.
    after: /\]?(?:\[\d*\])?(?:\s+[:?]?=(?!=)\s*|=(?!=+(?:\s|$)| +[\w.-]+=[^\s=])\s*)/y,
    read: readPair,
  },
];
