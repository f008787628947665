import { execFile } from "node:child_process";
import { delimiter, join } from "node:path";
import { readManifest, ROOT } from "./workspace.ts";

/** What npm scripts and vitest add to the environment, and what could steer a connection. */
const INHERITED = [
  /^npm_(package|lifecycle)_/,
  /^npm_config_(loglevel|local_prefix|user_agent)$/,
  /^(NODE_PATH|NODE_ENV|CONNSTR_SETUP)$/,
  /^PG|^DATABASE_URL$/,
];

function isInherited(name: string): boolean {
  return INHERITED.some((pattern) => pattern.test(name));
}

const ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInherited(name))),
  // A consumer has none of the workspace's commands.
  PATH: process.env.PATH?.split(delimiter)
    .filter((dir) => !dir.startsWith(ROOT))
    .join(delimiter),
  NO_COLOR: "1",
  TURBO_TELEMETRY_DISABLED: "1",
};

/** Gives a command's standard output, or rejects with all that it printed. */
export function run(
  cwd: string,
  [command, ...words]: [string, ...string[]],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...ENV, ...env }, maxBuffer: Infinity };
    const child = execFile(command, words, options, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
    child.stdin?.end();
  });
}

export function pnpm(cwd: string, ...words: string[]): Promise<string> {
  return run(cwd, ["npx", "--yes", `${readManifest(ROOT).packageManager}`, ...words]);
}

/** The path of a command that this package installs. */
export function tool(name: string): string {
  return join(import.meta.dirname, "../node_modules/.bin", name);
}
