import { describe, expect, test } from "vitest";
import { FORM_TABLES } from "./keys/forms/index.ts";
import { ARGUMENT_SYNTAX, FIELD_SYNTAXES, PAIR_SYNTAXES } from "./keys/syntaxes.ts";
import { redact } from "./redact.ts";
import { LINE_RULES, MARK_RULES } from "./rules.ts";
import { CLIENTS } from "./rules/clients.ts";
import { conceal, reveal } from "./samples/index.ts";

const FORMS = FORM_TABLES.flat();
const TABLES = { MARK_RULES, LINE_RULES, FORMS, CLIENTS, PAIR_SYNTAXES, FIELD_SYNTAXES };

describe.each(Object.entries(TABLES))("%s", (_, table) => {
  test.each([...table])("hides its example: $example", ({ example }) => {
    expect(redact(reveal(example))).toBe(conceal(example));
  });
});

test("an argument ends as its example says", () => {
  expect(redact(reveal(ARGUMENT_SYNTAX.example))).toBe(conceal(ARGUMENT_SYNTAX.example));
});
