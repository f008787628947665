import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tarball } from "../consumer.ts";
import { run, tool } from "../run.ts";
import { LIBRARIES, PACKAGES, ROOT } from "../workspace.ts";

describe.each(PACKAGES.map(({ name }) => name))("%s", (name) => {
  const read = (path: string): Promise<string> =>
    run(ROOT, ["tar", "-xzOf", tarball(name), `package/${path}`]);

  test("holds built code, a README and the licence, and nothing else", async () => {
    const paths = (await run(ROOT, ["tar", "-tzf", tarball(name)])).trim().split("\n");
    const others = paths.filter(
      (path) => !/^package\/(bin\.js|dist\/.+\.(c?js|d\.c?ts))$/.test(path),
    );
    expect(others.filter((path) => path !== "package/CHANGELOG.md").sort()).toEqual([
      "package/LICENSE",
      "package/README.md",
      "package/package.json",
    ]);
    expect(await read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
  });

  test("has a package.json that knows nothing of the workspace", async () => {
    expect(await read("package.json")).not.toMatch(
      /@x\/source|workspace:|catalog:|devDependencies/,
    );
  });

  test("passes publint", async () => {
    const report = await run(ROOT, [tool("publint"), "run", tarball(name), "--strict"]);
    expect(report).not.toMatch(/Errors|Warnings/);
  });
});

test.each(LIBRARIES.map(({ name }) => name))("%s passes attw", async (name) => {
  expect(await run(ROOT, [tool("attw"), tarball(name)])).toContain("No problems found");
});
