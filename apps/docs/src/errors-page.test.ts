import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const page = read("../pages/reference/errors.md");
const source = read("../../../packages/uri-core/src/error.ts");
const { statements } = ts.createSourceFile("error.ts", source, ts.ScriptTarget.Latest);
const declared = (name) => statements.find((statement) => statement.name?.text === name);

test.each([
  ["Errors", declared("ErrorReason")],
  [
    "Warnings",
    declared("ConnectionStringWarning").members.find(({ name }) => name.text === "reason"),
  ],
])("%s lists exactly the reasons of the type", (heading, { type }) => {
  const section = page.split("\n## ").find((text) => text.startsWith(heading));
  const listed = [...section.matchAll(/^\| `(\w+)`/gm)].map(([, reason]) => reason);
  expect(listed).toEqual(type.types.map(({ literal }) => literal.text).sort());
});
