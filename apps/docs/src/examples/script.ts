import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { Block } from "./blocks.ts";
import { findClaims, instrument, type Claim } from "./claims.ts";
import { writeInto } from "./folder.ts";
import { expectText } from "./match.ts";
import { runProcess } from "./process.ts";
import type { Network } from "./network.ts";

/** What `report.js` records. A statement that threw has no `shown`. */
interface Outcome {
  index: number;
  actual: string;
  shown?: string;
}

const REPORT = new URL("report.js", import.meta.url);

function compile(code: string): string {
  return ts.transpile(code, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    rewriteRelativeImportExtensions: true,
  });
}

/** Lets a program import the TypeScript files that earlier blocks left. */
function compileFiles(folder: string): void {
  for (const path of ts.sys.readDirectory(folder, [".ts"], ["line-*"])) {
    writeFileSync(path.replace(/ts$/, "js"), compile(readFileSync(path, "utf8")));
  }
}

function checkClaim({ text }: Claim, outcomes: Outcome[]): void {
  if (outcomes.length === 0) throw new Error("The statement never ran");
  for (const { actual, shown } of outcomes) {
    if (text.startsWith("throws ")) expectText(actual, text.includes(":") ? text : `${text}:…\n…`);
    else if (actual !== shown) throw new Error(`The page shows:\n${text}\nbut it is:\n${actual}`);
  }
}

export async function runScript(block: Block, folder: string, network: Network): Promise<void> {
  const { language, line, output = "" } = block;
  // Left for the type check.
  if (language === "ts") writeInto(folder, `line-${line}.ts`, block.code);
  const code = network.toReal(block.code);
  const claims = findClaims(code);
  const program = `.line-${line}.${language === "cjs" ? "cjs" : "mjs"}`;
  writeInto(folder, program, compile(instrument(code, claims)));
  writeInto(folder, `${program}.outcomes`, "");
  compileFiles(folder);

  const printed = await runProcess(`exec node --import="${REPORT}" ${program}`, folder, network);
  const outcomes = readFileSync(join(folder, `${program}.outcomes`), "utf8")
    .split("\n")
    .flatMap((row) => (row ? [JSON.parse(row) as Outcome] : []));
  const faults = claims.flatMap((claim, index) => {
    try {
      checkClaim(
        claim,
        outcomes.filter((outcome) => outcome.index === index),
      );
      return [];
    } catch (error) {
      return `Line ${line + claim.line}: ${network.toShown((error as Error).message)}`;
    }
  });
  if (faults.length > 0) throw new Error(faults.join("\n"));
  expectText(printed, output);
}
