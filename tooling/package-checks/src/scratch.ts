import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { pnpm } from "./run.ts";
import { PACKAGES, ROOT } from "./workspace.ts";

declare module "vitest" {
  interface ProvidedContext {
    scratch: string;
  }
}

/** Makes one folder outside the checkout for the whole run, and packs every package into it. */
export default async function setup(project: TestProject): Promise<() => void> {
  const scratch = mkdtempSync(join(tmpdir(), "package-checks-"));
  project.provide("scratch", scratch);
  const filters = PACKAGES.map(({ name }) => `--filter=${name}`);
  // The packages are built already.
  await pnpm(ROOT, ...filters, "--config.ignore-scripts=true", "pack", `--out=${scratch}/%s.tgz`);
  return () => rmSync(scratch, { recursive: true, force: true });
}
