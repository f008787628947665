import { createConfig, resolveConnection } from "@x/pg-connection";
import type { ConnectionConfig } from "@x/pg-connection";
import { connect, type ConnectStep } from "@x/pg-connection/pg";
import { fail } from "@x/uri-core/shared";
import { convert, gatherNotes, type Note } from "../explain/index.ts";
import { detect } from "../explain/syntaxes/detect.ts";
import { showEndpoint } from "../explain/syntaxes/postgres-config.ts";
import { isPostgresUri } from "../explain/syntaxes/postgres.ts";
import { unwrap } from "../explain/syntaxes/syntax.ts";
import { findInput, type Input } from "../input/source.ts";
import { renderNote } from "../output/render.ts";
import { colorsFor, print, printable, printJson, type Colors } from "../output/terminal.ts";
import { runOn, type CommonOptions } from "./run-on.ts";

interface Report {
  ok: boolean;
  /** The host that a program would end up on. */
  chosen?: string;
  hosts: { endpoint: string; steps: Omit<ConnectStep, "endpoint">[] }[];
  warnings: Note[];
}

const STEP_NAMES = { lookup: "lookup", tcp: "TCP", tls: "TLS", login: "login", role: "role" };

type Warn = (note: Note) => void;

/** The string as PostgreSQL's own reader takes it. */
function toConninfo(text: string, { dialect }: CommonOptions, onWarning: Warn): string {
  const { syntax } = detect(text);
  if (syntax === "keywords") return text;
  const uri = syntax === "uri" ? text : convert(text, "uri", { dialect, onWarning });
  if (isPostgresUri(unwrap(uri))) return uri;
  return fail(
    "UNSUPPORTED_SCHEME",
    "check connects only to PostgreSQL",
    "Use explain for other strings",
  );
}

function toConfig({ text, env }: Input, options: CommonOptions, onWarning: Warn): ConnectionConfig {
  // A check must come to an end, even if the string sets no limit.
  const PGCONNECT_TIMEOUT = env.PGCONNECT_TIMEOUT || "10";
  return resolveConnection(toConninfo(text, options, onWarning), {
    env: { ...env, PGCONNECT_TIMEOUT },
    libpq: options.libpq,
    onWarning,
  });
}

/** Connects once, as a program would, and adds each step to its host. Returns where it ended up. */
async function probe(
  config: ConnectionConfig,
  hosts: Report["hosts"],
  options: { env: Input["env"]; onWarning: Warn },
): Promise<string | undefined> {
  const steps: ConnectStep[] = [];
  const onStep = (taken: ConnectStep): void => {
    const { endpoint, ...step } = taken;
    const host = hosts.find((item) => item.endpoint === endpoint);
    if (host) host.steps.push(step);
    else hosts.push({ endpoint, steps: [step] });
    steps.push(taken);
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

async function check(input: Input, options: CommonOptions): Promise<Report> {
  const { notes: warnings, onWarning } = gatherNotes(input.warnings);
  const config = toConfig(input, options, onWarning);
  const hosts: Report["hosts"] = [];
  const chosen = await probe(config, hosts, { env: input.env, onWarning });
  // The hosts that were not needed today are those that a failover will need.
  for (const endpoint of config.endpoints) {
    if (hosts.some((host) => host.endpoint === showEndpoint(endpoint))) continue;
    const alone = createConfig({ ...config, endpoints: [endpoint], target_session_attrs: "any" });
    await probe(alone, hosts, { env: input.env, onWarning });
  }
  return { ok: chosen !== undefined, chosen, hosts, warnings };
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
