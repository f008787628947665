// The root's `prepare`: builds the command that `npm install git+https://…` delivers. npm cannot
// follow `workspace:` ranges, so the packages are bundled from source.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";

/**
 * Maps each entry point to its source, since npm links none of the packages.
 * @returns {Record<string, string>}
 */
function sourceAliases() {
  return Object.fromEntries(
    readdirSync("packages").flatMap((folder) => {
      const dir = resolve("packages", folder);
      const { name, exports } = JSON.parse(readFileSync(join(dir, "package.json"), "utf8"));
      return Object.entries(exports)
        .filter(([, targets]) => targets["@x/source"])
        .map(([path, targets]) => [name + path.slice(1), join(dir, targets["@x/source"])]);
    }),
  );
}

// The workspace's own scripts have no use for the bundle.
if (!process.env.CONNSTR_SETUP) {
  const { build } = await import("tsup");
  await build({
    config: false,
    entry: ["apps/cli/src/main.ts"],
    tsconfig: "tsconfig.base.json",
    format: "esm",
    target: "es2022",
    noExternal: [/^@x\//],
    esbuildOptions: (options) => void (options.alias = sourceAliases()),
    removeNodeProtocol: false,
    clean: true,
    silent: true,
  });
}
