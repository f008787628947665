import type { Consumer } from "../consumer.ts";

const VERSIONS = { bun: "1.4.5", deno: "2.9.6", workerd: "1.20261211.1" };

export type Runtime = keyof typeof VERSIONS | "node";

/** Installs the runtime from npm, and gives what it prints. */
export async function runIn(
  runtime: Runtime,
  consumer: Consumer,
  words: string[],
): Promise<string> {
  // HOME, so that the developer's own ~/.postgresql and ~/.pgpass play no part.
  const env = { HOME: consumer.dir, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  if (runtime === "node") return consumer.run(["node", ...words], env);
  await consumer.install(`${runtime}@${VERSIONS[runtime]}`);
  return consumer.run([consumer.bin(runtime), ...words], env);
}
