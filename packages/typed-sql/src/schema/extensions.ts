import type { Extension } from "@electric-sql/pglite";
import { USE_A_SERVER } from "./files.ts";
import { loadPackage, PGLITE } from "./packages.ts";
import type { Step } from "./script.ts";

/** Also inside the body of a DO. */
const CREATES = /\bcreate\s+extension\s+(?:if\s+not\s+exists\s+)?"?([\w-]+)/gi;

/** What `cascade` installs with an extension. */
const REQUIRED = new Map([["earthdistance", ["cube"]]]);

/** PGlite publishes some apart, each as `pglite-NAME` but for these. */
const OWN_PACKAGES = new Map([["vector", `${PGLITE}-pgvector`]]);

/** Those that the schema asks for and that are installed. PostgreSQL itself reports any other. */
export function findExtensions(root: string, steps: Step[]): Record<string, Extension> {
  const names = steps
    .flatMap(({ sql }) => [...sql.matchAll(CREATES)])
    .map(([, name = ""]) => name.toLowerCase().replaceAll("-", "_"))
    .flatMap((name) => [name, ...(REQUIRED.get(name) ?? [])]);
  return Object.fromEntries(names.flatMap((name) => findExtension(root, name)));
}

function findExtension(root: string, name: string): [string, Extension][] {
  const homes = [
    `${PGLITE}/contrib/${name}`,
    `${PGLITE}/${name}`,
    OWN_PACKAGES.get(name) ?? `${PGLITE}-${name}`,
  ];
  for (const home of homes) {
    const extension = loadPackage<Record<string, Extension>>(root, home)?.exports[name];
    if (extension) return [[name, extension]];
  }
  return [];
}

export function extensionHint(name: string): string {
  const own = OWN_PACKAGES.get(name);
  return own
    ? `Run npm install --save-dev ${own}, or ${USE_A_SERVER}`
    : `For this schema, ${USE_A_SERVER}`;
}
