import { rmSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { createClusters } from "./clusters/index.ts";
import { createParent } from "./folder.ts";
import { readPage } from "./pages.ts";
import { runPage, type PageContext } from "./run.ts";
import { findTypeErrors } from "./type-check.ts";

/** Makes a test of each page, and type-checks them all. `enter` may choose a folder further in. */
export function testPages(
  pages: string[],
  enter = (parent: string): string => parent,
): PageContext {
  const outer = createParent();
  const clusters = createClusters();
  const context = { parent: enter(outer), getCluster: clusters.get };
  const folders: string[] = [];

  for (const page of pages) {
    test(page, { timeout: 180_000 }, async () => {
      folders.push(await runPage(page, readPage(page), context));
    });
  }

  // One program for all pages is far quicker than one each. As a hook, it covers a filtered run too.
  afterAll(async () => {
    try {
      await clusters.stop();
      expect(findTypeErrors(folders)).toBe("");
    } finally {
      rmSync(outer, { recursive: true });
    }
  });
  return context;
}
