import { readString } from "../values.ts";
import type { Form } from "./form.ts";

/** A key and its value as neighbours in a list. */
export const LIST_FORMS: Form[] = [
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
];
