import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));

/** The packages whose commands a shell block may call. */
const COMMAND_PACKAGES = ["apps/cli", "packages/typed-sql"];

/** The commands of tooling/recipes that a recipe may call as they are. */
const RECIPE_COMMANDS = ["drizzle-kit", "knex"];

/** Prisma would report its use, and download a migration engine that `generate` does not need. */
const PRISMA_SCRIPT = `#!/bin/sh
export CHECKPOINT_DISABLE=1 PRISMA_SCHEMA_ENGINE_BINARY="$0"
exec "${join(ROOT, "tooling/recipes/node_modules/.bin/prisma")}" "$@"
`;

/** A temporary folder below which the packages can be imported, with their commands in `bin`. */
export function createParent(): string {
  const parent = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "examples-")));
  fs.symlinkSync(join(ROOT, "apps/docs/node_modules"), join(parent, "node_modules"), "junction");
  writeInto(parent, "package.json", '{ "type": "module" }');
  for (const dir of COMMAND_PACKAGES) {
    const manifest = join(ROOT, dir, "package.json");
    if (!fs.existsSync(manifest)) continue;
    const { bin } = JSON.parse(fs.readFileSync(manifest, "utf8")) as { bin: object };
    for (const [name, path] of Object.entries(bin)) {
      const script = `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, dir, path)}" "$@"\n`;
      writeInto(parent, `bin/${name}`, script, 0o700);
    }
  }
  return parent;
}

/** A folder in `parent` that also has the libraries of tooling/recipes, and its newer Node. */
export function createRecipeParent(parent: string): string {
  const modules = join(ROOT, "tooling/recipes/node_modules");
  const inner = join(parent, "recipes");
  fs.cpSync(join(parent, "bin"), join(inner, "bin"), { recursive: true });
  fs.symlinkSync(modules, join(inner, "node_modules"), "junction");
  fs.symlinkSync(join(modules, "node/bin/node"), join(inner, "bin/node"));
  writeInto(inner, "bin/prisma", PRISMA_SCRIPT, 0o700);
  for (const name of RECIPE_COMMANDS) {
    const script = `#!/bin/sh\nexec "${join(modules, ".bin", name)}" "$@"\n`;
    writeInto(inner, `bin/${name}`, script, 0o700);
  }
  return inner;
}

export function createFolder(parent: string, page: string): string {
  return fs.mkdtempSync(join(parent, `${page.replace(/\W/g, "-")}-`));
}

/** Private to the user, as a passfile or a key must be. */
export function writeInto(folder: string, path: string, text: string, mode = 0o600): void {
  fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
  fs.writeFileSync(join(folder, path), text, { mode });
}

/** Gives a page's folder those of the test servers' certificates that a client needs. */
export function copyCertificates(from: string, folder: string): void {
  for (const name of ["ca.crt", "stranger.crt", "client.crt", "client.key"]) {
    writeInto(folder, name, fs.readFileSync(join(from, name), "utf8"));
  }
}
