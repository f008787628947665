// Installs the workspace, then hands any further words to pnpm. Plain JavaScript, because on a
// fresh clone there is nothing yet to compile TypeScript with.
//
//   --command   installs only what the connstr command needs to run from source
//   --quiet     shows pnpm's output only on failure
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import process from "node:process";

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));

const INSTALL = ["install", "--frozen-lockfile"];
/** The command, the packages below it, and the loader in `from-source.js`. */
const COMMAND_FILTERS = ["--filter-prod=@x/cli...", "--filter-prod=@x/config"];
/** pnpm checks the whole lockfile first. At its usual pace, that can stall a download for a minute. */
const FEW_AT_A_TIME = "--network-concurrency=8";

const hasTools = existsSync("node_modules/turbo");
const hasLoader = existsSync("tooling/config/node_modules/tsx");

/**
 * @param {string[]} words
 * @param {{ quiet: boolean }} options
 */
function pnpm(words, { quiet }) {
  const output = quiet ? "pipe" : "inherit";
  // Through npx, which puts pnpm on the PATH for turbo.
  const result = spawnSync("npx", ["--yes", "--loglevel=error", packageManager, ...words], {
    stdio: ["ignore", output, output],
    env: { ...process.env, CONNSTR_SETUP: "1", TURBO_TELEMETRY_DISABLED: "1" },
    shell: process.platform === "win32",
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (result.status === 0) return;
  process.stderr.write(`${result.stdout ?? ""}${result.stderr ?? ""}${result.error ?? ""}\n`);
  process.exit(result.status ?? 1);
}

function installCommand() {
  if (!hasLoader) process.stderr.write("First run: installing only what the command needs.\n");
  // --prod would remove the tools that an earlier run installed.
  pnpm([...INSTALL, ...COMMAND_FILTERS, FEW_AT_A_TIME, ...(hasTools ? [] : ["--prod"])], {
    quiet: true,
  });
}

function installWorkspace() {
  if (!hasTools) process.stderr.write("First run: installing the whole workspace.\n");
  pnpm(INSTALL, { quiet: true });
}

const given = process.argv.slice(2);
const words = given.filter((word) => word !== "--command" && word !== "--quiet");

if (given.includes("--command")) installCommand();
else installWorkspace();
if (words.length > 0) pnpm(words, { quiet: given.includes("--quiet") });
