import { cpSync, existsSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inject } from "vitest";
import { run } from "../run.ts";
import { ROOT } from "../workspace.ts";

/** Commits the working tree to a new repository, so that changes are checked before a commit. */
export async function snapshotRepository(): Promise<string> {
  const dir = mkdtempSync(join(inject("scratch"), "repository-"));
  const listed = await run(ROOT, ["git", "ls-files", "-z", "-co", "--exclude-standard"]);
  for (const path of listed.split("\0")) {
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(dir, path));
  }
  const settings = ["user.name=check", "user.email=check@example.com", "commit.gpgSign=false"];
  await run(dir, ["git", "init", "--initial-branch=main"]);
  await run(dir, ["git", "add", "."]);
  await run(dir, ["git", ...settings.flatMap((pair) => ["-c", pair]), "commit", "-m", "Snapshot"]);
  return `git+${pathToFileURL(dir)}`;
}
