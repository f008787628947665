import { describe, expect, test } from "vitest";
import { keywordRows } from "../../../../packages/pg-connection/src/keyword-table.ts";
import { readDotenv } from "./dotenv.ts";

function read(text, env = {}) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  return { url: readDotenv(text, { name: "URL", label: "File", env, onWarning }).URL, warnings };
}

test("an .env file gives each of libpq's variables, and no other program's", () => {
  const names = keywordRows().flatMap(([, { env }]) => env ?? []);
  const text = [...names, "PGDATA", "PGADMIN_EMAIL"].map((name) => `${name}=1`).join("\n");
  expect(Object.keys(readDotenv(text, { name: "URL", label: "File" }))).toEqual(names);
});

describe("expansion", () => {
  test.each([
    ["${A}/$A/${OUTER}", "a/a/outer"],
    ['"${A}"', "a"],
    ["`${A}`", "a"],
    ["'${A}$A\\$'", "${A}$A\\$"],
    [" '${A}' # it's so", "${A}"],
    ["it's${A}'", "it'sa'"],
    ["${LATER}", "a!"],
    ["${LITERAL}", "$A${A}"],
    ["${EMPTY}", ""],
    ["${A:-x} ${EMPTY:-x} ${NONE:-x} ${EMPTY-x} ${NONE-x}", "a x x  x"],
    ["${A:+x} ${EMPTY:+x} ${NONE:+x} ${EMPTY+x}", "x   x"],
    ["${A:?needed}${EMPTY?needed}", "a"],
    ["${NONE:-${NEITHER:-${A}}}", "a"],
    ["${A:-${NONE}}", "a"],
    ["${URL:-postgres://u:p-w@h/d?a=b}", "postgres://u:p-w@h/d?a=b"],
    ["pa\\$A \\${A} $${A}", "pa$A ${A} ${A}"],
    ["a$ $1 $_ ${} ${{A}} $(A) } {", "a$ $1 $_ ${} ${{A}} $(A) } {"],
    ['${NONE:-{"a":{"b":{"c":$A}}}}!', '{"a":{"b":{"c":a}}}!'],
    ["${A:-${B:-${C:-${D:-x}}}}${B:+${C:?}}!", "a!"],
    ["\\${ $${", "${ ${"],
    ["${DOLLARS}", "$&$A"],
  ])("%s gives %s", (value, url) => {
    const file = `A=a\nEMPTY=\nLITERAL='$A\${A}'\nUNUSED=\${NONE}#\nURL=${value}\nLATER=\${A}!`;
    expect(read(file, { OUTER: "outer", DOLLARS: "$&$A", _: "sh" })).toEqual({ url, warnings: [] });
  });

  test.each(["pa$word", "pa$$word", "pa$constructor"])("%s stays, with a warning", (url) => {
    expect(read(`URL=${url}`)).toEqual({ url, warnings: [expect.stringMatching(/has a \$ that/)] });
    expect(read(`URL=${url}`).warnings[0]).not.toMatch(/word|constructor/);
  });

  test("the environment wins over the file, aloud", () => {
    expect(read("USER=app\nURL=${USER}", { USER: "me" })).toEqual({
      url: "me",
      warnings: ["USER is taken from the environment, which wins over the file"],
    });
    expect(read("USER=me\nURL=${USER}", { USER: "me" }).warnings).toEqual([]);
  });

  test("defaults nest to any depth", () => {
    const depth = 20_000;
    expect(read(`URL=${"${NONE:-".repeat(depth)}x${"}".repeat(depth)}`).url).toBe("x");
  });

  const chain = (count, value) =>
    Array.from({ length: count }, (_, at) => `V${at}=${value(`\${V${at + 1}}`)}`).join("\n");

  test.each([
    ["URL=${NONE}", "File: URL needs NONE, which is not set"],
    ["URL=${NONE?hunter2}", "File: URL needs NONE, which is not set"],
    ["A=\nURL=${A:?}", "File: URL needs A, which is empty"],
    ["A=${URL}\nURL=${A}", "File has a cycle: URL needs A needs URL"],
    ["A=${B:-x}\nB=$C\nC=${A:-y}\nURL=$A", "File has a cycle: A needs B needs C needs A"],
    ["URL=${URL}", "File: URL needs itself, which is a cycle"],
    ["URL=a${hunter", "File: URL has a ${ that is never closed"],
    ["URL=${A:-${B:-hunter}", "never closed"],
    ["URL=a${!hunter", "never closed"],
    ["A=hunter#2\nURL=${A}", "a # that cuts A short"],
    ["A=hunter\ufffd\nURL=${A}", "File is not UTF-8"],
    [`URL=$V0\n${chain(40, (next) => next + next)}\nV40=a`, "too long once expanded"],
    [`URL=$V0\n${chain(5000, (next) => next)}`, "nests its variables too deeply"],
  ])("error %# names its cause", (file, message) => {
    expect(() => read(file)).toThrow(message);
    expect(() => read(file)).not.toThrow("hunter");
  });
});
