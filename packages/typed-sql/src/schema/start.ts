// Making an empty database takes seconds, and starting from a saved one far less.
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Extensions, PGlite } from "@electric-sql/pglite";
import type { Installed } from "./packages.ts";

export type PGlitePackage = Installed<{ PGlite: typeof PGlite }>;

export async function startEmpty(pglite: PGlitePackage, extensions: Extensions): Promise<PGlite> {
  const { PGlite } = pglite.exports;
  const file = cacheFile(pglite);
  let archive = file && readSaved(file);
  if (!archive) {
    // Without the extensions, which may write to its settings.
    const db = await PGlite.create();
    archive = new Uint8Array(await (await db.dumpDataDir("none")).arrayBuffer());
    await db.close();
    if (file) save(file, archive);
  }
  return PGlite.create({ extensions, loadDataDir: new Blob([archive]) });
}

export function versionOf({ file }: PGlitePackage): string {
  // Its entry is in dist/, and it does not export its manifest.
  const manifest = readFileSync(join(dirname(file), "../package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

/** In the node_modules that PGlite is installed under, if there is one. */
function cacheFile(pglite: PGlitePackage): string | undefined {
  const modules = /^.*?[\\/]node_modules(?=[\\/])/.exec(pglite.file)?.[0];
  return modules && join(modules, ".cache/typed-sql", `empty-${versionOf(pglite)}.tar.gz`);
}

/** Undefined if it is missing, or fails gzip's checksum. */
function readSaved(file: string): Uint8Array<ArrayBuffer> | undefined {
  try {
    return gunzipSync(readFileSync(file));
  } catch {
    return undefined;
  }
}

/** In one step, since another run may be reading it. */
function save(file: string, archive: Uint8Array): void {
  const draft = `${file}.${randomUUID()}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(draft, gzipSync(archive, { level: 1 }));
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // Where node_modules cannot be written, every start is a slow one.
  }
}
