import { readItemAfterFlag, readItemAfterKey } from "../lists.ts";
import { readFlagArgument, readString } from "../values.ts";
import type { Form } from "./form.ts";

const AFTER_DASHES = /(?<=(?:^|[\s"'[])--?)/y;

/** A key and its value as neighbours, on a command line or in a list. */
export const LIST_FORMS: Form[] = [
  {
    example: "mongosh --password «hunter» --host db",
    before: AFTER_DASHES,
    after: / (?:\\\n\s*)?(?=\S)(?![|&;>\\]+(?:\s|$))/y,
    wraps: true,
    read: readFlagArgument,
  },
  {
    example: '["mongosh", "--password", "«hunter»"]',
    before: AFTER_DASHES,
    after: /(?=["',]|$)/y,
    read: readItemAfterFlag,
  },
  {
    // In a list, `auth` names a service or a step.
    example: 'define("DB_PASSWORD", "«hunter»");',
    keys: /^(?!auth$)/,
    after: /(?=["'],|["']?$)/y,
    read: readItemAfterKey,
  },
  {
    // Erlang's tuple.
    example: '[{user,<<"app">>},{password,<<"«hunter2»">>}]',
    before: /(?<=\{)/y,
    after: /, ?(?=<<"|")/y,
    read: readString,
  },
  {
    // PHP's serialize.
    example: 's:8:"password";s:7:"«hunter2»";',
    after: /";(?=s:\d)/y,
    read: readString,
  },
];
