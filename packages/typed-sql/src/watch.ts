import { statSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findFolders } from "./folders.ts";

const INTERVAL_MS = 250;

/**
 * Runs at once, and then whenever a query's file is added, changed or removed. It polls, since
 * the system's events miss folders that are replaced, and volumes that containers mount.
 */
export async function watchFolders(
  root: string,
  given: string[],
  signal: AbortSignal | undefined,
  run: () => Promise<void>,
): Promise<void> {
  let seen: string | undefined;
  while (!signal?.aborted) {
    const state = stateOf(root, given);
    if (state !== seen) await run();
    seen = state;
    await sleep(INTERVAL_MS);
  }
}

function stateOf(root: string, given: string[]): string {
  // What is wrong with the folders is told by the run that follows.
  const folders = findFolders(root, given, { problems: [], warn: () => undefined });
  const paths = folders.flatMap(({ queries }) => queries);
  return paths.map((path) => `${path} ${versionOf(resolve(root, path))}`).join("\n");
}

function versionOf(file: string): string {
  try {
    const { ctimeMs, mtimeMs, size } = statSync(file);
    return `${ctimeMs} ${mtimeMs} ${size}`;
  } catch {
    return "unreadable";
  }
}
