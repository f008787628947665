import { ConnectionStringError, fail } from "../error.ts";
import { decodeText } from "./decode.ts";

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EACCES: "cannot be read: permission denied",
  EISDIR: "is a folder, not a file",
};

/** The part of Node's `fs` that is used, so that no package's types need Node's. */
interface FileSystem {
  existsSync(path: string): boolean;
  readFileSync(path: string): Uint8Array;
  statSync(path: string): { mode: number; isFile(): boolean };
}

/** Node's `fs`, fetched at call time so that bundles for other runtimes need no shim. */
export function findFs(): FileSystem | undefined {
  return globalThis.process?.getBuiltinModule?.("node:fs");
}

/** Runs a file operation, and turns its failure into an error that starts with `label`. */
export function withFs<Result>(label: string, operation: (fs: FileSystem) => Result): Result {
  const fs = findFs() ?? fail("FILE_ERROR", `${label} cannot be read: this runtime has no files`);
  try {
    return operation(fs);
  } catch (error) {
    const code = (error as { code?: string }).code ?? "UNKNOWN";
    const fault = FILE_FAULTS[code] ?? `cannot be read (${code})`;
    throw new ConnectionStringError("FILE_ERROR", `${label} ${fault}`, { code });
  }
}

/** Reads a text file leniently; see `decodeText`. */
export function readTextFile(path: string, label: string): string {
  const bytes = withFs(label, (fs) => fs.readFileSync(path));
  return decodeText(bytes, label, true);
}
