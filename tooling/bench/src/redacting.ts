import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";

const MAIN = fileURLToPath(new URL("dist/main.js", import.meta.resolve("@x/cli/package.json")));
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** A log in which every tenth line has a password. */
function* makeLog(bytes: number): Generator<string> {
  for (let written = 0, id = 0; written < bytes;) {
    const lines = Array.from({ length: 1000 }, () =>
      ++id % 10
        ? `2026-01-01T12:00:00Z level=info request=${id} GET /orders/${id} answered in 12 ms\n`
        : `2026-01-01T12:00:00Z level=error cannot reach postgres://app:pw${id}@db.example.com/shop\n`,
    ).join("");
    written += lines.length;
    yield lines;
  }
}

/** The peak memory of `connstr redact`, on logs of two sizes. */
export async function benchRedacting(): Promise<void> {
  for (const megabytes of [10, 1000]) {
    const started = performance.now();
    const child = spawn(process.execPath, ["--import", REPORT_PEAK, MAIN, "redact", "-"], {
      stdio: ["pipe", "ignore", "pipe"],
    });
    const [peak] = await Promise.all([
      text(child.stderr),
      pipeline(makeLog(megabytes * 1e6), child.stdin),
    ]);
    const seconds = (performance.now() - started) / 1000;
    console.log(
      `  connstr redact, ${megabytes} MB: peak ${(+peak / 1024).toFixed(0)} MiB, ${seconds.toFixed(1)} s`,
    );
  }
}
