import { createConfig, resolveConnection, type ConnectionConfig } from "@x/pg-connection";
import { connect, type ConnectOptions, type ConnectStep } from "@x/pg-connection/pg";
import { labelOf } from "@x/pg-connection/shared";
import { isDeepStrictEqual } from "node:util";
import { findPatience, type CheckOptions } from "./options.ts";
import type { Findings, HostReport } from "./report.ts";

/**
 * While a server is waited for, only the latest try at each host is kept. A step is listed once
 * where it passes twice in a row, as TCP does when more roots are loaded for a second handshake.
 */
function addStep(
  hosts: HostReport[],
  { endpoint, ...step }: ConnectStep,
  isWaiting: boolean,
): void {
  const host = hosts.find((item) => item.endpoint === endpoint);
  if (!host) hosts.push({ endpoint, steps: [step] });
  else if (isWaiting && host.steps[0]?.step === step.step) host.steps = [step];
  else if (!step.ok || !isDeepStrictEqual(host.steps.at(-1), step)) host.steps.push(step);
}

/** Connects once, as a program would, and adds each step to its host. Returns where it ended up. */
async function probe(
  config: ConnectionConfig,
  hosts: HostReport[],
  options: ConnectOptions,
): Promise<string | undefined> {
  const steps: ConnectStep[] = [];
  const onStep = (step: ConnectStep): void => {
    addStep(hosts, step, !!options.waitMillis);
    steps.push(step);
  };
  try {
    const client = await connect(config, { ...options, onStep });
    await client.on("error", () => {}).end();
    return steps.at(-1)?.endpoint;
  } catch (error) {
    // A failure that no step tells of must not go unsaid.
    if (!steps.some(({ ok }) => !ok)) throw error;
    return undefined;
  }
}

export async function checkPostgres(conninfo: string, options: CheckOptions): Promise<Findings> {
  const { env, libpq, onWarning, waitMillis } = options;
  const PGCONNECT_TIMEOUT = env.PGCONNECT_TIMEOUT || `${findPatience(options)}`;
  const config = resolveConnection(conninfo, {
    env: { ...env, PGCONNECT_TIMEOUT },
    libpq,
    onWarning,
  });
  const hosts: HostReport[] = [];
  const chosen = await probe(config, hosts, { env, onWarning, waitMillis });
  // The hosts that were not needed today are those that a failover will need.
  for (const endpoint of config.endpoints) {
    if (hosts.some((host) => host.endpoint === labelOf(endpoint))) continue;
    const alone = createConfig({ ...config, endpoints: [endpoint], target_session_attrs: "any" });
    await probe(alone, hosts, { env, onWarning });
  }
  return { chosen, hosts };
}
