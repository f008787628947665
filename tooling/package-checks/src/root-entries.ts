import { buildSync } from "esbuild";
import { installTarballs, type Consumer } from "./consumer.ts";
import { sampleOf } from "./samples.ts";
import { hasRootEntry, LIBRARIES } from "./workspace.ts";

const NAMES = LIBRARIES.filter(hasRootEntry).map(({ name }) => name);

/** What `results.mjs` exports where every root entry works. */
export const EXPECTED: Record<string, string> = Object.fromEntries(
  NAMES.map((name) => [name, sampleOf(name).result]),
);

/** Installs the libraries, with a module `results.mjs` that runs each root entry's sample. */
export async function installRootEntries(): Promise<Consumer> {
  const consumer = await installTarballs(...NAMES);
  const imports = NAMES.map((name, i) => `import * as api${i} from "${name}";`);
  const calls = NAMES.map((name, i) => `"${name}": ((api) => ${sampleOf(name).call})(api${i})`);
  consumer.write("results.mjs", `${imports.join("\n")}\nexport default { ${calls.join(",\n")} };`);
  return consumer;
}

/** Bundles `results.mjs` with no shim, so an import of one of Node's modules is an error. */
export function bundleResults(consumer: Consumer): void {
  buildSync({
    absWorkingDir: consumer.dir,
    entryPoints: ["results.mjs"],
    outfile: "bundle.mjs",
    bundle: true,
    format: "esm",
    platform: "browser",
  });
}
