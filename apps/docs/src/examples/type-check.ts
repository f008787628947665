import { dirname, join } from "node:path";
import ts from "typescript";
import { ROOT } from "./folder.ts";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
  strict: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/** The type errors in the TypeScript that pages left in these folders, against the built types. */
export function findTypeErrors(folders: string[]): string {
  const files = folders.flatMap((folder) => ts.sys.readDirectory(folder, [".ts"]));
  const program = ts.createProgram(files, {
    ...OPTIONS,
    typeRoots: [join(ROOT, "node_modules/@types")],
  });
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), {
    getCanonicalFileName: String,
    getCurrentDirectory: () => dirname(folders[0] ?? ""),
    getNewLine: () => "\n",
  });
}
