import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startDaemon } from "./daemon.ts";
import { LOOPBACK_ADDRESSES, PASSWORDS, type EngineServer, type EngineSpec } from "./engine.ts";
import { unusedPort } from "./fake-server.ts";

export interface RedisSpec extends EngineSpec {
  needsClientCertificate?: boolean;
}

function toPortLines(dir: string, port: number, spec: RedisSpec): string[] {
  if (!spec.certificate) return [`port ${port}`];
  const path = join(dir, spec.certificate);
  return [
    "port 0",
    `tls-port ${port}`,
    `tls-cert-file "${path}.crt"`,
    `tls-key-file "${path}.key"`,
    `tls-ca-cert-file "${join(dir, "ca.crt")}"`,
    `tls-auth-clients ${spec.needsClientCertificate ? "yes" : "no"}`,
  ];
}

/**
 * Starts the Redis of Debian's package on loopback. It has the users of `PASSWORDS`, `default` with
 * the password "secret", and `open` with none. `makeCertificates` has filled `dir`.
 */
export async function startRedis(dir: string, spec: RedisSpec = {}): Promise<EngineServer> {
  const home = mkdtempSync(join(tmpdir(), "redis-"));
  const socket = join(home, "redis.sock");
  const port = await unusedPort();
  const lines = [
    `bind ${LOOPBACK_ADDRESSES.join(" ")}`,
    ...toPortLines(dir, port, spec),
    `unixsocket "${socket}"`,
    'save ""',
    "requirepass secret",
    "user open on nopass ~* &* +@all",
    ...Object.entries(PASSWORDS).map(([user, word]) => `user ${user} on ">${word}" ~* &* +@all`),
  ];
  writeFileSync(join(home, "redis.conf"), lines.join("\n"));
  const stop = await startDaemon({
    program: "redis-server",
    words: ["redis.conf"],
    debianPackage: "redis-server",
    ready: /ready to accept connections/i,
    cwd: home,
  });
  return { port, socket, stop: () => stop().then(() => rmSync(home, { recursive: true })) };
}
