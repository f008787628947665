import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter } from "node:path";
import { createInterface } from "node:readline";

/** Debian keeps servers in /usr/sbin, off an ordinary user's PATH. */
export const DAEMON_ENV = { PATH: [process.env.PATH, "/usr/sbin"].join(delimiter) };

export interface DaemonSpec {
  program: string;
  words: string[];
  /** The Debian package that has the program. */
  debianPackage: string;
  /** Matches the line that it logs once it takes connections. */
  ready: RegExp;
  cwd: string;
  uid?: number;
  gid?: number;
}

/** Starts a server that stays in the foreground, and gives the function that stops it. */
export async function startDaemon(spec: DaemonSpec): Promise<() => Promise<void>> {
  const { program, words, debianPackage, ready, ...options } = spec;
  const child = spawn(program, words, { ...options, env: DAEMON_ENV });
  const kill = (): void => void child.kill("SIGKILL");
  process.once("exit", kill);
  await new Promise<void>((resolve, reject) => {
    const log: string[] = [];
    for (const output of [child.stdout, child.stderr]) {
      createInterface(output).on("line", (line) => {
        log.push(line);
        if (ready.test(line)) resolve();
      });
    }
    child.on("error", (cause) => reject(new Error(`Install ${debianPackage}`, { cause })));
    child.on("close", () => reject(new Error(`${program} stopped:\n${log.join("\n")}`)));
  });
  return async () => {
    process.off("exit", kill);
    if (child.kill("SIGKILL")) await once(child, "close");
  };
}
