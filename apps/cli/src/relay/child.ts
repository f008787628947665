// Runs the command as if it stood in our place.
import spawn from "cross-spawn";
import { once } from "node:events";
import { constants } from "node:os";
import { isatty } from "node:tty";

const SIGNALS: NodeJS.Signals[] =
  process.platform === "win32"
    ? ["SIGINT", "SIGBREAK", "SIGHUP"]
    : ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP", "SIGUSR1", "SIGUSR2"];

/** By the code of the failure to start. The exit codes are a shell's. */
const START_FAULTS: Record<string, [status: number, fault: string]> = {
  ENOENT: [127, "was not found. For a project's own tool, use an npm script or npx connstr"],
  EACCES: [126, "is not a program that this user may run"],
};

export interface Outcome {
  status: number;
  /** Why the command did not start. */
  fault?: string;
}

/**
 * A terminal sends its Ctrl-C to the command too, and many tools take a second one as an order to
 * quit at once. Windows does so with all its signals, and could only kill.
 */
function reachesCommandAnyway(signal: NodeJS.Signals): boolean {
  if (process.platform === "win32") return true;
  return (signal === "SIGINT" || signal === "SIGQUIT") && isatty(0);
}

/** No shell reads the words. On Windows, cross-spawn finds a `.cmd` shim and quotes them for it. */
export async function runChild(
  [program = "", ...words]: string[],
  env: NodeJS.ProcessEnv,
): Promise<Outcome> {
  const forward = (signal: NodeJS.Signals): void => {
    if (!reachesCommandAnyway(signal)) child.kill(signal);
  };
  // Before the command starts, or an early signal would end us and leave it without its relay.
  for (const signal of SIGNALS) process.on(signal, forward);
  const child = spawn(program, words, { env, stdio: "inherit" });
  try {
    const [code, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
    return { status: code ?? 128 + constants.signals[signal] };
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    const [status, fault] = START_FAULTS[code] ?? [126, `could not be started (${code})`];
    return { status, fault: `The command "${program}" ${fault}` };
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward);
  }
}
