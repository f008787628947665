import { ConnectionStringError, createConfig, resolveConnection } from "@x/pg-connection";
import type { ConnectionConfig } from "@x/pg-connection";
import { connect, type ConnectStep } from "@x/pg-connection/pg";
import { fail } from "@x/uri-core/internal";
import { convert, type Note } from "../explain/index.ts";
import { detect } from "../explain/syntaxes/detect.ts";
import { showEndpoint } from "../explain/syntaxes/postgres-config.ts";
import { postgresKeywords, postgresUri } from "../explain/syntaxes/postgres.ts";
import { findInput, type Input } from "../input/source.ts";
import { renderNote } from "../output/render.ts";
import { colorsFor, print, printable, printJson, type Colors } from "../output/terminal.ts";
import { runOn, type CommonOptions } from "./run.ts";

interface Report {
  ok: boolean;
  /** The host that a program would end up on. */
  chosen?: string;
  hosts: { endpoint: string; steps: Omit<ConnectStep, "endpoint">[] }[];
  warnings: Note[];
}

const STEP_NAMES = { lookup: "lookup", tcp: "TCP", tls: "TLS", login: "login", role: "role" };

function toConfig(
  { text, env }: Input,
  { libpq }: CommonOptions,
  report: Report,
): ConnectionConfig {
  const onWarning = ({ message, hint }: Note): number => report.warnings.push({ message, hint });
  const uri = detect(text).syntax === "jdbc" ? convert(text, "uri", { onWarning }) : text;
  if (![postgresUri, postgresKeywords].includes(detect(uri).reader)) {
    fail(
      "UNSUPPORTED_SCHEME",
      "check connects only to PostgreSQL",
      "Use explain for other strings",
    );
  }
  // A check must come to an end, even if the string sets no limit.
  const PGCONNECT_TIMEOUT = env.PGCONNECT_TIMEOUT || "10";
  return resolveConnection(uri, { env: { ...env, PGCONNECT_TIMEOUT }, libpq, onWarning });
}

/** Connects once, and records the steps. Returns where it ended up, if anywhere. */
async function probe(
  config: ConnectionConfig,
  { env }: Input,
  report: Report,
): Promise<string | undefined> {
  let last: string | undefined;
  const onStep = ({ endpoint, ...step }: ConnectStep): void => {
    const host = report.hosts.find((item) => item.endpoint === endpoint);
    if (host) host.steps.push(step);
    else report.hosts.push({ endpoint, steps: [step] });
    last = endpoint;
  };
  const onWarning = ({ message, hint }: Note): number => report.warnings.push({ message, hint });
  try {
    const client = await connect(config, { env, onStep, onWarning });
    await client.on("error", () => {}).end();
    return last;
  } catch (error) {
    if (error instanceof ConnectionStringError) return undefined;
    throw error;
  }
}

async function check(input: Input, options: CommonOptions): Promise<Report> {
  const { warnings = [] } = input;
  const report: Report = { ok: false, chosen: undefined, hosts: [], warnings };
  const config = toConfig(input, options, report);
  report.chosen = await probe(config, input, report);
  report.ok = report.chosen !== undefined;
  // The hosts that were not needed today are those that a failover will need.
  for (const endpoint of config.endpoints) {
    if (report.hosts.some((host) => host.endpoint === showEndpoint(endpoint))) continue;
    await probe(
      createConfig({ ...config, endpoints: [endpoint], target_session_attrs: "any" }),
      input,
      report,
    );
  }
  return report;
}

function render({ chosen, hosts, warnings }: Report, colors: Colors): string {
  const blocks = hosts.map(({ endpoint, steps }) => {
    const lines = steps.map(({ step, ok, detail, hint }) => {
      const line = `  ${ok ? colors.green("ok  ") : colors.red("FAIL")}  ${STEP_NAMES[step].padEnd(6)}  ${printable(detail)}`;
      return hint ? `${line}\n        Fix: ${printable(hint)}` : line;
    });
    return [colors.bold(printable(endpoint)), ...lines].join("\n");
  });
  const verdict = chosen
    ? colors.green(`Connected to ${printable(chosen)}.`)
    : colors.red("Could not connect.");
  return [...blocks, ...warnings.map((note) => renderNote(note, colors)), verdict].join("\n\n");
}

export function checkCommand(argument: string | undefined, options: CommonOptions): Promise<void> {
  return runOn(
    () => findInput(argument, options),
    options,
    async (input) => {
      const report = await check(input, options);
      if (options.json) printJson(report);
      else print(render(report, colorsFor(process.stdout)));
      if (!report.ok) process.exitCode = 1;
    },
  );
}
