import type { NegotiateTarget } from "@x/sslmode/node";
import { ConnectionStringError } from "@x/uri-core";
import { withoutUndefined } from "@x/uri-core/shared";
import { lookup } from "node:dns/promises";
import { isIP } from "node:net";
import { TLSSocket } from "node:tls";
import { hostOf } from "../config/endpoints.ts";
import type { ConnectionConfig, Endpoint } from "../config/types.ts";
import { tryAddress, type Failure } from "./attempt.ts";
import type { Place } from "./link.ts";
import type { Session } from "./login.ts";
import type { Wanted } from "./role.ts";
import type { SessionRequest } from "./types.ts";

function inOrder<Item>(items: readonly Item[], config: ConnectionConfig): readonly Item[] {
  if (config.load_balance_hosts === "disable") return items;
  const drawn = items.map((item) => ({ item, lot: Math.random() }));
  return drawn.sort((a, b) => a.lot - b.lot).map(({ item }) => item);
}

function labelOf(endpoint: Endpoint): string {
  const host = hostOf(endpoint);
  if (endpoint.kind === "socket") return `${host}/.s.PGSQL.${endpoint.port}`;
  return `${host.includes(":") ? `[${host}]` : host}:${endpoint.port}`;
}

async function lookUp(host: string, { libpq }: ConnectionConfig): Promise<string[]> {
  const addresses = (await lookup(host, { all: true })).map(({ address }) => address);
  if (libpq || host.toLowerCase() !== "localhost") return addresses;
  // The lenient default for localhost holds only if that name really means this machine.
  const loopback = addresses.filter((address) => address.startsWith("127.") || address === "::1");
  return loopback.length > 0 ? loopback : ["127.0.0.1"];
}

function failLookup({ onStep }: SessionRequest, label: string, cause: unknown): Failure {
  const detail = "The host name does not resolve";
  const hint = "Check its spelling, and any VPN that it needs";
  const { code } = cause as { code?: string };
  onStep?.({ endpoint: label, step: "lookup", ok: false, detail, hint });
  const error = new ConnectionStringError("CONNECTION_FAILED", detail, { hint, code, cause });
  return { label, error, next: "host" };
}

/** Each address of an endpoint. libpq tries them one by one, with a timeout for each. */
async function findTargets(
  request: SessionRequest,
  endpoint: Endpoint,
): Promise<NegotiateTarget[] | Failure> {
  if (endpoint.kind === "socket") return [endpoint];
  const { port, hostaddr } = endpoint;
  const host = hostOf(endpoint);
  if (hostaddr || isIP(host)) return [{ host, hostaddr, port }];
  const label = labelOf(endpoint);
  let addresses: string[];
  try {
    addresses = await lookUp(host, request.config);
  } catch (cause) {
    return failLookup(request, label, cause);
  }
  request.onStep?.({ endpoint: label, step: "lookup", ok: true, detail: addresses.join(", ") });
  return addresses.map((address) => ({ host, hostaddr: address, port }));
}

/** What Node puts on a system error. Libraries tell a server that is down by these. */
const SYSTEM_FIELDS = ["errno", "syscall", "address", "port", "hostname"];

/** One error with a line for each host. Its reason and its other fields are those of the last. */
function summarize(failures: Failure[]): ConnectionStringError {
  const lines = failures.map(({ label, error: { message, hint } }) => {
    const sentences = hint ? [message, hint] : [message];
    return `  ${label}: ${sentences.map((text) => `${text.replace(/\.$/, "")}.`).join(" ")}`;
  });
  const { error } = failures.at(-1) as Failure;
  const message = ["Could not connect to PostgreSQL", ...new Set(lines)].join("\n");
  const system = Object.entries((error.code && error.cause) || {}).filter(([name]) =>
    SYSTEM_FIELDS.includes(name),
  );
  const details = withoutUndefined({ ...Object.fromEntries(system), ...error, cause: error.cause });
  return new ConnectionStringError(error.reason, message, details);
}

/** Tries each address of one host. Its failures are added to the list. */
async function tryHost(
  request: SessionRequest,
  endpoint: Endpoint,
  wanted: Wanted,
  failures: Failure[],
): Promise<[Session, Place] | undefined> {
  const targets = await findTargets(request, endpoint);
  if ("error" in targets) {
    failures.push(targets);
    return undefined;
  }
  const label = labelOf(endpoint);
  for (const target of inOrder(targets, request.config)) {
    const result = await tryAddress(request, { endpoint, label, target, wanted });
    if ("wire" in result) {
      return [result, { endpoint, target, encrypted: result.socket instanceof TLSSocket }];
    }
    failures.push(result);
    if (result.next === "nothing") throw summarize(failures);
    if (result.next === "host") break;
  }
  return undefined;
}

/** Goes through the hosts as libpq does, until one logs in and is in the wanted role. */
export async function openSession(request: SessionRequest): Promise<[Session, Place]> {
  const { config, signal } = request;
  const attrs = config.target_session_attrs;
  const passes: Wanted[] = attrs === "prefer-standby" ? ["standby", "any"] : [attrs];
  const endpoints = inOrder(config.endpoints, config);
  const failures: Failure[] = [];
  for (const wanted of passes) {
    for (const endpoint of endpoints) {
      signal.throwIfAborted();
      const found = await tryHost(request, endpoint, wanted, failures);
      if (found) return found;
    }
  }
  throw summarize(failures);
}
