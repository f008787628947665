import { describe, expect, onTestFinished, test, vi } from "vitest";
import { FORMS } from "./keys/key.ts";
import { FIELD_SYNTAXES, PAIR_SYNTAXES } from "./keys/syntaxes.ts";
import { redact } from "./redact.ts";
import { RULES } from "./rules.ts";
import { CLIENTS } from "./rules/clients.ts";
import { conceal, reveal } from "./samples/index.ts";

const TABLES = [RULES, FORMS, CLIENTS, PAIR_SYNTAXES, FIELD_SYNTAXES];

function removeForThisTest(table, row) {
  // The marks are joined into one pattern, so these rows must keep their places.
  if (table === RULES) {
    const spy = vi.spyOn(row, "read").mockImplementation(() => {});
    return onTestFinished(() => spy.mockRestore());
  }
  const index = table.indexOf(row);
  table.splice(index, 1);
  onTestFinished(() => void table.splice(index, 0, row));
}

const ROWS = TABLES.flatMap((table) => table.map((row) => [row.example, table, row]));

describe.each(ROWS)("%j", (example, table, row) => {
  test("loses its secret and nothing else", () => {
    expect(redact(reveal(example))).toBe(conceal(example));
  });

  test("needs its rule", () => {
    removeForThisTest(table, row);
    expect(redact(reveal(example))).not.toBe(conceal(example));
  });
});
