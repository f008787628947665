import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export type LibpqRequest =
  /** `PQconninfoParse`. */
  | { op: "parse"; text: string }
  /** The settings after the service file, the environment and the passfile. Opens no socket. */
  | { op: "resolve"; text: string; env: Record<string, string> }
  /** Connects, and gives the first value of the query. */
  | { op: "connect"; text: string; env: Record<string, string>; sql: string };

export interface LibpqAnswer {
  value?: string | Record<string, string>;
  error?: string;
}

/** Asks the real libpq 18. It blocks and reads the environment, so it gets its own process. */
export async function askLibpq(requests: LibpqRequest[]): Promise<LibpqAnswer[]> {
  const worker = fileURLToPath(new URL("libpq-worker.ts", import.meta.url));
  const running = promisify(execFile)(process.execPath, ["--import", "tsx", worker], {
    cwd: import.meta.dirname,
    maxBuffer: Infinity,
  });
  running.child.stdin?.end(JSON.stringify(requests));
  return JSON.parse((await running).stdout) as LibpqAnswer[];
}
