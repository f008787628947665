import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { Worker } from "node:worker_threads";

/** Listens, and then never gets round to accepting. */
const LISTENER = `
  const { parentPort, workerData } = require("node:worker_threads");
  const server = require("node:net").createServer().listen({ ...workerData, backlog: 1 }, () => {
    parentPort.postMessage(server.address().port);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  });`;

/** Linux queues one connection more than the backlog, and drops the packets of any others. */
const QUEUED = 2;

/** An address on loopback that neither takes a connection nor refuses it. It needs Linux. */
export async function startBlackHole(
  host: `127.${string}` = "127.0.0.1",
  wantedPort = 0,
): Promise<{ port: number; stop(): Promise<void> }> {
  const worker = new Worker(LISTENER, { eval: true, workerData: { host, port: wantedPort } });
  const [port] = (await once(worker, "message")) as [number];
  const fillers: Socket[] = Array.from({ length: QUEUED }, () => connect(port, host));
  await Promise.all(fillers.map((socket) => once(socket, "connect")));
  return {
    port,
    async stop() {
      for (const socket of fillers) socket.destroy();
      await worker.terminate();
    },
  };
}
