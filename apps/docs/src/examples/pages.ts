import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readBlocks } from "./blocks.ts";
import { ROOT } from "./folder.ts";

/** Every page and README, from the root. The API reference is generated, and has no examples. */
export function findPages(): string[] {
  const below = (dir: string, recursive = false): string[] =>
    readdirSync(join(ROOT, dir), { recursive, encoding: "utf8" }).map((name) => `${dir}/${name}`);
  const pages = below("apps/docs/pages", true).filter(
    (path) => path.endsWith(".md") && !path.startsWith("apps/docs/pages/api/"),
  );
  const readmes = [...below("packages"), ...below("apps")].map((dir) => `${dir}/README.md`);
  return ["README.md", ...readmes, ...pages].filter((path) => existsSync(join(ROOT, path)));
}

export function readPage(page: string): string {
  return readFileSync(join(ROOT, page), "utf8");
}

/** Whether the page needs more than `npm test` installs. */
export function isRecipe(page: string): boolean {
  return readBlocks(page, readPage(page)).some((block) => block.isRecipe);
}
