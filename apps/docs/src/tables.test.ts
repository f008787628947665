import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./examples/folder.ts";
import { findPages } from "./examples/pages.ts";

// Markdown drops the cells that a row has too many, without a word.
test("every row of a table has as many cells as its head", () => {
  const ragged = findPages().flatMap((path) => {
    const tables = readFileSync(join(ROOT, path), "utf8").match(/(?:^\|.*\n)+/gm) ?? [];
    return tables.flatMap((table) => {
      const rows = table.trim().split("\n");
      const width = (row) => row.split(/(?<!\\)\|/).length;
      return rows.filter((row) => width(row) !== width(rows[0])).map((row) => `${path}: ${row}`);
    });
  });
  expect(ragged).toEqual([]);
});
