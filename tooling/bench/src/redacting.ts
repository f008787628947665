import { redact } from "@x/uri-core";
import { spawnSync } from "node:child_process";
import { appendFileSync, closeSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MAIN, REPORT_PEAK } from "./command.ts";
import { pino, type LoggerOptions } from "pino";
import { median, race, report } from "./race.ts";

const ROUNDS = 5;

type Command = [program: string, ...words: string[]];

const FILTERS: Record<string, Command> = {
  "connstr redact": [process.execPath, MAIN, "redact"],
  "sed, for URLs only": ["sed", "-E", "s#(://[^:/ ]*:)[^@ ]*@#\\1***@#g"],
};

/** A web service's lines. They hold nothing that a rule must judge. */
const PLAIN_LINES = [
  (id: number) => `{"level":"info","req":{"method":"GET","url":"/orders/${id}"},"status":200}`,
  (id: number) => `192.0.2.1 - - [01/Jan/2026:12:00:00] "GET /${id}" 200 "https://example.com/"`,
  (id: number) => `2026-01-01 12:00:00.123 INFO [worker-1] Orders: saved id=${id} state=paid`,
];

/** The slow case: each line must be read, for its address and its keys, and is harmless. */
const BUSY_LINES = [
  (id: number) => `{"level":"info","email":"ann${id}@example.com","key":"${id}","tokens":12}`,
];

/** Writes a log in which one line in a thousand has a password. */
function writeLog(path: string, megabytes: number, shapes: typeof PLAIN_LINES): void {
  rmSync(path, { force: true });
  for (let written = 0, id = 0; written < megabytes * 1e6;) {
    const lines = Array.from({ length: 999 }, () => shapes[++id % shapes.length]?.(id));
    const text = `${lines.join("\n")}\ncannot reach postgres://app:pw${id}@db.example.com/shop\n`;
    appendFileSync(path, text);
    written += text.length;
  }
}

/** Runs a filter on a log, with its output in a pipe or nowhere. */
function filter([program, ...words]: Command, path: string, output: "pipe" | "ignore"): Buffer[] {
  const input = openSync(path, "r");
  const { error, status, stdout, stderr } = spawnSync(program, words, {
    stdio: [input, output, "pipe"],
    maxBuffer: Infinity,
    env: { ...process.env, LC_ALL: "C" },
  });
  closeSync(input);
  if (status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
  return [stdout, stderr];
}

/** Median milliseconds for each filter. They take turns, and must write the same log. */
function time(path: string): Map<string, number> {
  const runs = Object.entries(FILTERS).map(([name, command]) => ({
    name,
    command,
    times: [] as number[],
  }));
  let wanted: Buffer | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, command, times } of runs) {
      const started = performance.now();
      const [output] = filter(command, path, "pipe");
      times.push(performance.now() - started);
      wanted ??= output;
      if (!wanted || !output?.equals(wanted)) throw new Error(`${name} wrote another log`);
    }
  }
  return new Map(runs.map(({ name, times }) => [name, median(times)]));
}

const CALLS = 100;

/** A request's headers. With a secret among them, the rules must read the line. */
const HEADERS = {
  "no secret": { host: "shop.example.com", referer: "https://example.com/" },
  "a secret": { host: "shop.example.com", authorization: "Bearer abc123" },
};

/** A logger that writes nowhere, so that `redact` has the largest share that it can have. */
async function benchLogger(): Promise<void> {
  for (const [title, headers] of Object.entries(HEADERS)) {
    const logWith = (options: LoggerOptions): (() => void) => {
      const log = pino(options, { write() {} });
      return () => {
        for (let id = 0; id < CALLS; id++) {
          log.info({ req: { url: `/orders/${id}`, headers }, status: 200 }, "request completed");
        }
      };
    };
    console.log(`A call of pino, for a line with ${title}`);
    const redacting = logWith({ hooks: { streamWrite: redact } });
    const times = await race({ "pino alone": logWith({}), "with redact": redacting });
    report(times, (milliseconds) => `${((milliseconds * 1000) / CALLS).toFixed(1)} µs`);
  }
}

/** `redact` in a logger; `connstr redact` beside `sed`, and its peak memory on logs of two sizes. */
export async function benchRedacting(): Promise<void> {
  await benchLogger();
  const folder = mkdtempSync(join(tmpdir(), "connstr-bench-"));
  const path = join(folder, "log");
  try {
    for (const [title, megabytes, shapes] of [
      ["a web service's log", 100, PLAIN_LINES],
      ["JSON with an e-mail address and two keys to judge on each line", 10, BUSY_LINES],
    ] as const) {
      console.log(`Redacting ${megabytes} MB of ${title}`);
      writeLog(path, megabytes, shapes);
      report(time(path), (milliseconds) => `${milliseconds.toFixed(0)} ms`);
    }
    for (const megabytes of [10, 1000]) {
      writeLog(path, megabytes, PLAIN_LINES);
      const measured: Command = [process.execPath, "--import", REPORT_PEAK, MAIN, "redact"];
      const [, peak] = filter(measured, path, "ignore");
      console.log(`  peak memory on ${megabytes} MB: ${(Number(peak) / 1024).toFixed(0)} MiB`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
