import { expect, test } from "vitest";
import { keywordRows } from "../../../../packages/pg-connection/src/keyword-table.ts";
import { readDotenv } from "./dotenv.ts";

test("an .env file gives each of libpq's variables, and no other program's", () => {
  const names = keywordRows().flatMap(([, { env }]) => env ?? []);
  const text = [...names, "PGDATA", "PGADMIN_EMAIL"].map((name) => `${name}=1`).join("\n");
  expect(Object.keys(readDotenv(text, "DATABASE_URL", "File"))).toEqual(names);
});
