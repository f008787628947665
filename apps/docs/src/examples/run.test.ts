import { startFakeServer } from "@x/test-servers";
import { rmSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { createParent } from "./folder.ts";
import { findPages } from "./pages.ts";
import { runPage } from "./run.ts";
import { findTypeErrors } from "./type-check.ts";

const parent = createParent();
const block = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const run = (text) => runPage("page.md", text, { parent, getCluster: () => expect.unreachable() });
afterAll(() => rmSync(parent, { recursive: true }));

test("a page that is right passes", async () => {
  const page = [
    block(
      "ts",
      '({ b: [1], a: "x" });\n// => {\n//   a: "x", b: [1],\n// }\nconsole.log("a\\nb c");',
    ),
    block("text output", "…\nb …"),
    block("cjs", 'require("node:path").sep; // => "/"\nnull.a; // => throws TypeError'),
    block("ts file=in/one.ts", "export const one: number = 1;"),
    block("ts", 'import { one } from "./in/one.ts";\none; // => 1'),
    block("ini file=in/a.txt", "one"),
    block(
      "console exit=3",
      "$ export A=two\n$ echo $A |\n  cat in/a.txt - | tee b\none\ntwo\n$ (exit 3)",
    ),
    block("text written=b", "one\ntwo"),
    block('sh unrun="needs the registry"', "exit 1"),
  ];
  await expect(run(page.join(""))).resolves.toContain(parent);
});

test.for([
  ["a wrong value", block("js", "1 + 1; // => 3"), "but it is:\n2"],
  ["a value of another type", block("js", '1 + 1; // => "2"'), "but it is:\n2"],
  ["a field left out", block("js", "({ a: 1, b: 2 }); // => { a: 1 }"), "b: 2"],
  ["an error in place of a value", block("js", "null.a; // => undefined"), "throws TypeError"],
  ["a value in place of an error", block("js", "1; // => throws TypeError"), "but it is:\n1"],
  ["another error", block("js", "null.a; // => throws RangeError"), "throws TypeError"],
  ["another message", block("js", "null.a; // => throws TypeError: no"), "Cannot read"],
  ["a claim never reached", block("js", "if (0) {\n  1; // => 1\n}"), "never ran"],
  ["a claim about nothing", block("js", "const a = 1; // => 2"), "expression statement"],
  ["a value with no arrow", block("js", "[1];\n// [2]"), "with // =>"],
  ["a crash", block("js", 'throw new Error("boom")'), "boom"],
  ["output left out", block("js", "console.error(1)"), "but it is:\n1"],
  ["wrong output", block("js", "console.log(1)") + block("text output", "2"), "but it is:\n1"],
  ["output of nothing", block("text output", "2"), "follows no program"],
  ["wrong shell output", block("console", "$ echo a\nb\n$ true"), "but it is:\na"],
  ["a failed command", block("console", "$ false\n$ true"), "exited with 1"],
  ["a command with no prompt", block("console", "false"), "must start with"],
  ["a wrong file", block("text file=a", "1") + block("text written=a", "2"), "but it is:\n1"],
  ["an unmarked block", block("sh", "true"), "Nothing runs"],
  ["an indented block", "    true\n", "Nothing runs"],
  ["a block in a list", "- a\n\n  ```\n  true\n  ```\n", "Nothing runs"],
  ["an included file", "<<< ./a.ts\n", "fenced block"],
  ["a misspelt flag", block("js sever", "1"), "is not one of"],
  ["an unknown server", block("js server=oracle", "1"), "no server"],
  ["unrun with no reason", block("sh unrun", "true"), "needs a reason"],
  ["an unrun script", block('typescript unrun="why"', "1"), "always run"],
])("%s fails", async ([, page, message]) => {
  await expect(run(page)).rejects.toThrow(message);
});

test("a connection to any other server is stopped, even if the example hides the error", async () => {
  let connections = 0;
  const server = await startFakeServer((socket) => socket.destroy(void connections++));
  const code = `try { require("node:net").connect(${server.port}, "127.0.0.1") } catch {}`;
  await expect(run(block("cjs", code))).rejects.toThrow(`127.0.0.1:${server.port}`);
  await server.stop();
  expect(connections).toBe(0);
});

test("a type error is found", async () => {
  const folder = await run(block("ts", 'import { redact } from "@x/uri-core";\nredact("").nope;'));
  expect(findTypeErrors([folder])).toContain("'nope' does not exist on type 'string'");
});

test("pages are found at any depth", () => {
  expect(findPages()).toContain("apps/docs/pages/packages/dsn.md");
});
