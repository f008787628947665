import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createParent, ROOT } from "./folder.ts";
import { findPages } from "./pages.ts";
import { runPage } from "./run.ts";
import { startCluster } from "./servers.ts";
import { findTypeErrors } from "./type-check.ts";

const parent = createParent();
const folders = [];
let cluster;
const getCluster = () => (cluster ??= startCluster());

for (const page of findPages())
  test(page, { timeout: 120_000 }, async () => {
    const text = readFileSync(join(ROOT, page), "utf8");
    folders.push(await runPage(page, text, { parent, getCluster }));
  });

// One program for all pages is far quicker than one each. As a hook, it covers a filtered run too.
afterAll(async () => {
  try {
    (await cluster)?.stop();
    expect(findTypeErrors(folders)).toBe("");
  } finally {
    rmSync(parent, { recursive: true });
  }
});
