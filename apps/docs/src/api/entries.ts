import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export interface Entry {
  /** As it is imported: `@x/dsn/simple`. */
  name: string;
  source: string;
  /** Its page in `pages/api`, without the extension. */
  page: string;
}

const PACKAGES = new URL("../../../../packages/", import.meta.url);

function readEntries(library: string): Entry[] {
  const manifest = new URL(`${library}/package.json`, PACKAGES);
  const { exports } = JSON.parse(readFileSync(manifest, "utf8")) as {
    exports: Record<string, { "@x/source"?: string }>;
  };
  return Object.entries(exports).flatMap(([subpath, { "@x/source": source }]) => {
    // These are for the @x packages only.
    if (!source || /^\.\/(internal|shared)/.test(subpath) || library === "engines") return [];
    const path = library + subpath.slice(1);
    const page = path.replace("/", "-");
    return { name: `@x/${path}`, source: fileURLToPath(new URL(source, manifest)), page };
  });
}

/** Every public entry point of the libraries. */
export const ENTRIES: Entry[] = readdirSync(PACKAGES)
  .filter((name) => !name.startsWith("."))
  .flatMap(readEntries);
