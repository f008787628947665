import { execFileSync } from "node:child_process";

/** Whom servers run as, if not the current user: they refuse to run as root. */
export const OWNER: { uid: number; gid: number } | undefined =
  process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

/** Gives a folder or a file to that user. */
export function handOver(path: string): void {
  if (OWNER) execFileSync("chown", ["-R", `${OWNER.uid}:${OWNER.gid}`, path]);
}
