import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { run } from "./run.ts";
import { ROOT } from "./workspace.ts";

declare module "vitest" {
  interface ProvidedContext {
    scratch: string;
  }
}

/** Packs every package, and makes one folder outside the checkout for the whole run. */
export default async function setup(project: TestProject): Promise<() => void> {
  await run(ROOT, ["npm", "run", "pack"]);
  const scratch = mkdtempSync(join(tmpdir(), "package-checks-"));
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
