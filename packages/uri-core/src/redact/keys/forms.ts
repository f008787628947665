// The ways in which a key and its value are written.
import { readField } from "./field.ts";
import { readBlock, readList } from "./later-lines.ts";
import { readPair } from "./pair.ts";
import { readArgument, readEarlierValue, readElement, readString } from "./values.ts";
import type { ValueReader } from "./values.ts";
import type { Secrecy } from "./words.ts";

export interface Form {
  name: string;
  example: string;
  /** What must stand before the key. */
  before?: RegExp;
  /** All from the key's end to its value, or to the end of the line. */
  after: RegExp;
  /** If the value is on the next line: all from that line's margin to the value. */
  nextLine?: RegExp;
  /** The keys that the form is for, if not all. */
  keys?: RegExp;
  /** What the form makes of any key: one with harmless uses raises a doubt. */
  secrecy?: Secrecy;
  read: ValueReader;
}

/** The key is itself the value of `name`, `key` or the like. */
const AFTER_NAME = /(?<=(?:name|key)["']? ?(?:[:=]|=>|>) ?["']?)/iy;
const AFTER_DASHES = /(?<=(?:^|[\s"'[])--?)/y;
const PASSWORD = /pass(?:word|wd|phrase)$/i;
const REDIS_DIRECTIVE = /^(?:requirepass|masterauth)$/i;

/** The first row that fits counts. */
export const FORMS: Form[] = [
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
    name: "name and value",
    example: '{"name": "PGPASSWORD", "value": "«hunter2»"}',
    before: AFTER_NAME,
    after: /["']?(?:,? ?"?type"?[:=] ?"\w+")?,? *["']?(?:\w*value|args)["']? ?(?::|=>?) */iy,
    read: readField,
  },
  {
    name: "value and name",
    example: '{"value": "«hunter2»", "name": "PGPASSWORD"}',
    before: /(?<=", ?"name": ?"|" name=")/iy,
    after: /" ?(?:\}|\/>)/y,
    read: readEarlierValue,
  },
  {
    name: "name and value, on two lines",
    example: "- name: DB_PASSWORD\n  value: «hunter2»",
    before: AFTER_NAME,
    after: /["']?,?\s*$/y,
    nextLine: /["']?\w*value["']? *[:=] */iy,
    read: readField,
  },
  {
    name: "XML element with a name",
    example: '<property name="db.password">«hunter2»</property>',
    before: AFTER_NAME,
    after: /(?:["']|<\/\w+)>(?: *<(?:value|string)>|(?=[^<]{1,4096}<\/|<!\[CDATA))/y,
    read: readElement,
  },
  {
    name: "XML name and value, on two lines",
    example: "<name>db.password</name>\n<value>«hunter2»</value>",
    before: AFTER_NAME,
    after: /(?:["'](?: \w+="\w+")?|<\/\w+)>\s*$/y,
    nextLine: /<(?:value|string)>/y,
    read: readElement,
  },
  {
    name: "XML element with a value attribute",
    example: '<password value="«hunter2»"/>',
    before: /(?<=<)/y,
    after: / +value=/y,
    read: readString,
  },
  {
    name: "XML element",
    example: "<password>«hunter2»</password>",
    before: /(?<=<(?:\w+:)?)/y,
    after: /(?: [^<>]{0,256})?(?<!\/)>(?=[^<]{1,4096}<\/|<!\[CDATA)/y,
    read: readElement,
  },
  {
    name: "XML element, on several lines",
    example: "<password>\n  «hunter2»\n</password>",
    before: /(?<=^\s*<)/y,
    after: />\s*$/y,
    nextLine: /(?=[^<\s]\S*\s*$)/y,
    read: readElement,
  },
  {
    name: "XML attribute",
    example: '<Resource username="app" password="«hunter2»"/>',
    before: /(?<=<[\w:.-]+ (?:[^<>]{0,1024}["'] +)?)/y,
    after: /=(?=["'])/y,
    read: readString,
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
    after: /(?:["'\]]{1,2}|(?::[\w\\]+){1,2}\]| ) {0,64}=> *|=>(?=["'])/y,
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
    after: /\]?(?:\[\d*\])?(?:\s+:?=(?!=)\s*|=(?!=+(?:\s|$)| +[\w.-]+=[^\s=])\s*)/y,
    read: readPair,
  },
  {
    name: "flag in an array",
    example: '["mongosh", "--password", "«hunter2»"]',
    before: AFTER_DASHES,
    after: /["'], *(?=["'][^-])/y,
    read: readString,
  },
  {
    name: "flag at the end of a line",
    example: "- --password\n- «hunter2»",
    before: AFTER_DASHES,
    after: /(?:["'],?| \\)?$/y,
    nextLine: /(?:- +|(?=["'][^"']*["'],?(?: \\)?$))(?!["']?-)/y,
    read: readArgument,
  },
  {
    name: "flag",
    example: "mongosh --password «hunter2» --host db",
    before: AFTER_DASHES,
    after: / (?=\S)(?!(?:[|&;>\\]+|-\w?|--?[a-z][\w-]*(?:=\S*)?)(?:\s|$))/y,
    read: readArgument,
  },
  {
    name: "two strings in brackets",
    example: 'define("DB_PASSWORD", "«hunter2»");',
    before: /(?<=[([]\s?["'])/y,
    after: /["'], ?(?=["'][^"']{1,4096}["']\s?[)\]])/y,
    secrecy: "doubtful",
    read: readString,
  },
  {
    name: "header in a list",
    example: "['Host', 'db', 'Authorization', 'Bearer «abc»']",
    keys: /^authorization$/i,
    after: /["'], ?(?=["'](?:Bearer|Basic) )/y,
    read: readString,
  },
  {
    name: "PHP's serialize",
    example: 's:8:"password";s:7:"«hunter2»";',
    after: /";(?=s:\d)/y,
    read: readString,
  },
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
