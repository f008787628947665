import { createRequire } from "node:module";
import { join } from "node:path";

export const PGLITE = "@electric-sql/pglite";

export interface Installed<Exports> {
  file: string;
  exports: Exports;
}

/** An optional package: the project's own, or else the one that was installed as our peer. */
export function loadPackage<Exports>(root: string, name: string): Installed<Exports> | undefined {
  for (const from of [join(root, "package.json"), import.meta.url]) {
    const require = createRequire(from);
    const file = tryResolve(require, name);
    if (file) return { file, exports: require(file) as Exports };
  }
  return undefined;
}

function tryResolve(require: NodeJS.Require, name: string): string | undefined {
  try {
    return require.resolve(name);
  } catch {
    return undefined;
  }
}
