import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export interface Manifest {
  name: string;
  private?: boolean;
  packageManager?: string;
  exports?: Record<string, string | { import: string }>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Package {
  name: string;
  /** From the repository's root. */
  folder: string;
  manifest: Manifest;
}

export const ROOT = resolve(import.meta.dirname, "../../..");

export function readManifest(dir: string): Manifest {
  return JSON.parse(readFileSync(join(dir, "package.json"), "utf8"));
}

/** Every package that is released. */
export const PACKAGES: Package[] = ["packages", "apps"]
  .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`))
  .filter((folder) => !folder.includes("/."))
  .map((folder) => ({ folder, manifest: readManifest(join(ROOT, folder)) }))
  .filter(({ manifest }) => !manifest.private)
  .map((found) => ({ name: found.manifest.name, ...found }));

/** What only the packages here import: it has no snapshot and no sample. */
const SHARED = /^@x\/(engines|[\w-]+\/shared)/;

/** What a program may import from a package, and the built ES module behind each name. */
export function entryPoints({ name, folder, manifest }: Package): { id: string; file: string }[] {
  return Object.entries(manifest.exports ?? {}).flatMap(([path, target]) =>
    typeof target === "string" || SHARED.test(name + path.slice(1))
      ? []
      : { id: name + path.slice(1), file: join(ROOT, folder, target.import) },
  );
}

export const LIBRARIES: Package[] = PACKAGES.filter((found) => entryPoints(found).length > 0);

export function hasRootEntry({ manifest }: Package): boolean {
  return manifest.exports?.["."] !== undefined;
}

/** A package's name, and those of the packages here that it needs, at any depth. */
export function withDependencies(name: string): string[] {
  const found = PACKAGES.find((candidate) => candidate.name === name);
  if (!found) return [];
  const needed = Object.keys(found.manifest.dependencies ?? {}).flatMap(withDependencies);
  return [...new Set([name, ...needed])];
}
