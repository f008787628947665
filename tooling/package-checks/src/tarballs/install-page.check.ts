import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Consumer, tarball } from "../consumer.ts";
import { sampleOf } from "../samples.ts";
import { PACKAGES, ROOT, withDependencies } from "../workspace.ts";

const PAGE = readFileSync(join(ROOT, "apps/docs/pages/guide/install.md"), "utf8");

const findNames = (text = ""): string[] => text.match(/@x\/[\w-]+/g) ?? [];

/** What the page's table says that a package needs. */
function findNeeds(name: string): string[] {
  const rows = PAGE.split("\n").map((line) => line.split("|"));
  const row = rows.find(([, packages]) => findNames(packages).includes(name));
  if (!row) throw new Error(`The table has no row for ${name}`);
  const named = findNames(row[2]);
  const further = row[2]?.includes("all that those need") ? named.flatMap(findNeeds) : [];
  return [...new Set([...named, ...further])];
}

test.each(PACKAGES.map(({ name }) => name))("the install page knows what %s needs", (name) => {
  expect([name, ...findNeeds(name)].sort()).toEqual(withDependencies(name).sort());
});

test("tarballs that are installed together need no override", async () => {
  const name = "@x/pg-connection";
  const consumer = new Consumer();
  await consumer.install(...withDependencies(name).map(tarball));

  const { call, result } = sampleOf(name);
  consumer.write("main.mjs", `import * as api from "${name}"; console.log(${call});`);
  expect(await consumer.run(["node", "main.mjs"])).toBe(`${result}\n`);
});
