import { unusedPort } from "@x/test-servers";
import { startDaemon } from "@x/test-servers/daemon";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../folder.ts";
import { createNetwork, type Cluster } from "../network.ts";

/** Puts an SSH host and a SOCKS proxy beside a cluster, which lead to its servers. */
export async function addGateway(cluster: Cluster): Promise<Cluster> {
  const [ssh, socks] = await Promise.all([unusedPort(), unusedPort()]);
  const keys = mkdtempSync(join(tmpdir(), "gateway-"));
  const stopGateway = await startDaemon({
    program: process.execPath,
    words: [join(ROOT, "tooling/recipes/src/gateway.js"), ssh, socks, ...cluster.ports].map(String),
    debianPackage: "nodejs",
    ready: /^ready$/,
    cwd: keys,
  });
  const own = createNetwork(
    [
      [2222, ssh],
      [1080, socks],
    ],
    {},
  );
  return {
    ...cluster,
    ports: [...cluster.ports, ...own.ports],
    toReal: (text) => own.toReal(cluster.toReal(text)),
    toShown: (text) => own.toShown(cluster.toShown(text)),
    prepare(folder) {
      cpSync(keys, folder, { recursive: true });
      return cluster.prepare(folder);
    },
    async stop() {
      await Promise.all([stopGateway(), cluster.stop()]);
      rmSync(keys, { recursive: true });
    },
  };
}
