import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { Network } from "./network.ts";

const GUARD = new URL("guard.js", import.meta.url);

/**
 * Runs a shell script with nothing of the developer's environment, and gives all that it printed.
 * Rejects if it fails, or if it tried to reach anything but the test servers.
 */
export async function runProcess(script: string, folder: string, net: Network): Promise<string> {
  const refusals = `${folder}.refused`;
  const log = `${folder}.log`;
  const child = spawn("sh", ["-c", `exec >"${log}" 2>&1\n${script}`], {
    cwd: folder,
    stdio: "ignore",
    timeout: 45_000,
    env: {
      PATH: [join(folder, "../bin"), dirname(process.execPath), process.env.PATH].join(delimiter),
      HOME: folder,
      PGSYSCONFDIR: folder,
      NODE_OPTIONS: `--import=${GUARD.href}`,
      EXAMPLE_PORTS: net.ports.join(),
      EXAMPLE_REFUSALS: refusals,
      ...net.env,
    },
  });
  const [status] = await once(child, "close");
  if (existsSync(refusals)) {
    const targets = readFileSync(refusals, "utf8");
    rmSync(refusals);
    throw new Error(`It tried to reach what is not a test server:\n${targets}`);
  }
  const output = net.toShown(readFileSync(log, "utf8")).replaceAll(folder, "/home/me");
  if (status !== 0) throw new Error(`It failed:\n${output}`);
  return output;
}
