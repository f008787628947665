import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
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
