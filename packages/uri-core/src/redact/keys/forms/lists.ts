import { readString } from "../values.ts";
import type { Form } from "./form.ts";

/** In a list, `auth` names a service or a step. */
const NOT_AUTH = /^(?!auth$)/;

const BEFORE_LAST_STRING = /["'], ?(?=["'][^"']{1,4096}["']\s?[)\]])/y;

/** A key and its value as neighbours in a list. */
export const LIST_FORMS: Form[] = [
  {
    name: "call that sets a value, or one of a list of pairs",
    example: 'define("DB_PASSWORD", "«hunter»");',
    before: /(?<=(?:\b(?:define|(?:set|put)\w*)\(|(?:\[|[)\]], ?)[([])\s?["'])/y,
    keys: NOT_AUTH,
    after: BEFORE_LAST_STRING,
    read: readString,
  },
  {
    name: "two strings in brackets, which may be two names",
    example: '["password", "«hunter2»"]',
    before: /(?<=[([]\s?["'])/y,
    keys: NOT_AUTH,
    after: BEFORE_LAST_STRING,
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
    name: "Erlang's tuple",
    example: '[{user,<<"app">>},{password,<<"«hunter2»">>}]',
    before: /(?<=\{)/y,
    after: /, ?(?=<<"|")/y,
    read: readString,
  },
  {
    name: "PHP's serialize",
    example: 's:8:"password";s:7:"«hunter2»";',
    after: /";(?=s:\d)/y,
    read: readString,
  },
];
