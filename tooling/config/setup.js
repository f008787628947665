// Installs the workspace, then runs the given command in it. Plain JavaScript, because on a
// fresh clone there is nothing yet to compile TypeScript with.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import process from "node:process";

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
const quiet = process.argv[2] === "--quiet";
const command = process.argv.slice(quiet ? 3 : 2);

/**
 * @param {string[]} words
 * @param {boolean} silent Shows the output only on failure.
 */
function pnpm(words, silent) {
  // Through npx, which puts pnpm on the PATH for turbo.
  const result = spawnSync("npx", ["--yes", "--loglevel=error", packageManager, ...words], {
    stdio: ["ignore", silent ? "pipe" : "inherit", silent ? "pipe" : "inherit"],
    env: { ...process.env, CONNSTR_SETUP: "1", TURBO_TELEMETRY_DISABLED: "1" },
    shell: process.platform === "win32",
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (result.status === 0) return;
  process.stderr.write(`${result.stdout ?? ""}${result.stderr ?? ""}${result.error ?? ""}\n`);
  process.exit(result.status ?? 1);
}

pnpm(["install", "--frozen-lockfile"], true);
if (command.length > 0) pnpm(["exec", ...command], quiet);
