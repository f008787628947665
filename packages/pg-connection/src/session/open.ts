import type { NegotiateTarget } from "@x/sslmode/node";
import { ConnectionStringError } from "@x/uri-core";
import { withoutUndefined } from "@x/uri-core/internal";
import { lookup } from "node:dns/promises";
import { isIP } from "node:net";
import { hostOf } from "../config/endpoints.ts";
import type { ConnectionConfig, Endpoint } from "../config/types.ts";
import { tryAddress, type Failure } from "./attempt.ts";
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

/** Each address of an endpoint. libpq tries them one by one, with a timeout for each. */
async function findTargets(
  request: SessionRequest,
  endpoint: Endpoint,
): Promise<NegotiateTarget[] | Failure> {
  const { config, onStep } = request;
  const label = labelOf(endpoint);
  if (endpoint.kind === "socket") return [endpoint];
  const { port, hostaddr } = endpoint;
  const host = hostOf(endpoint);
  if (hostaddr || isIP(host)) return [{ host, hostaddr, port }];
  try {
    let addresses = (await lookup(host, { all: true })).map(({ address }) => address);
    // The lenient default for localhost holds only if that name really means this machine.
    if (host.toLowerCase() === "localhost" && !config.libpq) {
      addresses = addresses.filter((address) => /^(127\.|::1$)/.test(address));
      if (addresses.length === 0) addresses = ["127.0.0.1"];
    }
    onStep?.({ endpoint: label, step: "lookup", ok: true, detail: addresses.join(", ") });
    return addresses.map((address) => ({ host, hostaddr: address, port }));
  } catch (cause) {
    const detail = "The host name does not resolve";
    const hint = "Check its spelling, and any VPN that it needs";
    const { code } = cause as { code?: string };
    onStep?.({ endpoint: label, step: "lookup", ok: false, detail, hint });
    const error = new ConnectionStringError("CONNECTION_FAILED", detail, { hint, code, cause });
    return { label, error, final: false };
  }
}

/** One error with a line for each host. Its reason, code and hint are those of the last. */
function summarize(failures: Failure[]): ConnectionStringError {
  const lines = failures.map(({ label, error: { message, hint } }) =>
    hint ? `  ${label}: ${message}. ${hint}.` : `  ${label}: ${message}.`,
  );
  const { error } = failures.at(-1) as Failure;
  const message = ["Could not connect to PostgreSQL", ...new Set(lines)].join("\n");
  const { hint, code, cause } = error;
  return new ConnectionStringError(error.reason, message, withoutUndefined({ hint, code, cause }));
}

/** Goes through the hosts as libpq does, until one logs in and is in the wanted role. */
export async function openSession(request: SessionRequest): Promise<[Session, Endpoint]> {
  const { config } = request;
  const attrs = config.target_session_attrs;
  const passes: Wanted[] = attrs === "prefer-standby" ? ["standby", "any"] : [attrs];
  const endpoints = inOrder(config.endpoints, config);
  const failures: Failure[] = [];
  for (const wanted of passes) {
    for (const endpoint of endpoints) {
      const label = labelOf(endpoint);
      const targets = await findTargets(request, endpoint);
      if (!Array.isArray(targets)) failures.push(targets);
      for (const target of Array.isArray(targets) ? inOrder(targets, config) : []) {
        const result = await tryAddress(request, { endpoint, label, target, wanted });
        if ("wire" in result) return [result, endpoint];
        failures.push(result);
        if (result.final) throw summarize(failures);
      }
    }
  }
  throw summarize(failures);
}
