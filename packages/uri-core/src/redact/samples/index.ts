// The sample texts, for the tests.
import { readFileSync } from "node:fs";

function readSamples(name: string): string[] {
  return readFileSync(new URL(name, import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line && !line.startsWith("# "))
    .map((line) => line.replaceAll("⏎", "\n").replaceAll("␛", "\x1b"));
}

/** Each has its secrets between « and ». */
export const SECRETS = readSamples("secrets.txt");
export const HARMLESS = readSamples("harmless.txt");

export function reveal(marked: string): string {
  return marked.replace(/[«»]/g, "");
}

export function conceal(marked: string): string {
  return marked.replace(/«[^»]*»/g, "***");
}
