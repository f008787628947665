import { ConnectionStringError, fail } from "./error.ts";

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

/** The encoding of a text file, from its byte-order mark or else its first two bytes. */
export function detectEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

/**
 * The text of a file saved as UTF-8 or UTF-16, without its byte-order mark. Guessing a legacy code
 * page could change a password, so other bytes are refused; if `lenient` they become U+FFFD, for a
 * caller that refuses only the lines it uses.
 */
export function decodeText(bytes: Uint8Array, label: string, lenient = false): string {
  try {
    const text = new TextDecoder(detectEncoding(bytes), { fatal: !lenient }).decode(bytes);
    if (!text.includes("\0")) return text;
  } catch {
    // Refused below.
  }
  return fail("FILE_ERROR", `${label} is not UTF-8 or UTF-16 text`, "Save it as UTF-8");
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
