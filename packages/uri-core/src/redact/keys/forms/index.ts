import { isAt } from "../../match.ts";
import type { Key } from "../harmless.ts";
import type { Form } from "./form.ts";
import { FIELD_FORMS } from "./fields.ts";
import { FLAG_FORMS } from "./flags.ts";
import { LIST_FORMS } from "./lists.ts";
import { NAMED_FORMS } from "./named.ts";
import { STATEMENT_FORMS } from "./statements.ts";
import { XML_FORMS } from "./xml.ts";

export const FORM_TABLES = [
  NAMED_FORMS,
  XML_FORMS,
  FIELD_FORMS,
  FLAG_FORMS,
  LIST_FORMS,
  STATEMENT_FORMS,
];

function fits({ before, after, keys }: Form, text: string, key: Key): boolean {
  return (
    isAt(after, text, key.end) &&
    (!keys || keys.test(key.name)) &&
    (!before || isAt(before, text, key.start))
  );
}

/** The first row that fits counts. */
export function findForm(text: string, key: Key): Form | undefined {
  for (const table of FORM_TABLES) {
    const form = table.find((row) => fits(row, text, key));
    if (form) return form;
  }
  return undefined;
}
