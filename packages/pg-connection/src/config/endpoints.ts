import { fail } from "@x/uri-core/shared";
import { isHostName, isIpAddress } from "./addresses.ts";
import { refuseValue } from "./doubts.ts";
import type { Draft } from "./draft.ts";
import type { Endpoint } from "./types.ts";

const DEFAULT_PORT = 5432;

function toPort(draft: Draft, text: string | undefined): number {
  if (!text) return DEFAULT_PORT;
  if (/^\s*\+?\d+\s*$/.test(text) && +text > 0 && +text < 65_536) return +text;
  const fault = "is not a number from 1 to 65535";
  return refuseValue(draft, "port", { reason: "INVALID_PORT", label: "Port", fault });
}

/** What people put in `host` that is more than a host, or less. */
const HOST_HINTS = [
  { pattern: /^[^:]+:\d+$/, hint: "Give the port separately" },
  { pattern: /:\/\//, hint: "Pass the URI as the connection string" },
  {
    pattern: /^[\w.-]+(:[\w-]+){2}$/,
    hint: "For Cloud SQL, write host=/cloudsql/ before the name",
  },
];

function checkHost(draft: Draft, host: string): void {
  if (isIpAddress(host) || isHostName(host)) return;
  refuseValue(draft, "host", {
    reason: "INVALID_VALUE",
    label: "Host",
    fault: "is not a host name, an IP address or a socket folder",
    hint: HOST_HINTS.find(({ pattern }) => pattern.test(host))?.hint,
  });
}

function toEndpoint(draft: Draft, host: string, hostaddr: string, port: number): Endpoint {
  if (hostaddr && !isIpAddress(hostaddr)) {
    const fault = "is not an IP address";
    refuseValue(draft, "hostaddr", { reason: "INVALID_VALUE", fault, hint: "Put a name in host" });
  }
  const isPath = /^[/@]/.test(host);
  if (isPath && !hostaddr) return { kind: "socket", directory: host, port };
  if (host && !isPath) checkHost(draft, host);
  return { kind: "network", host: isPath ? "" : host, ...(hostaddr && { hostaddr }), port };
}

/** Pairs up the lists `host`, `hostaddr` and `port`. `defaultHost` fills an empty entry. */
export function toEndpoints(draft: Draft, defaultHost: (port: number) => string): Endpoint[] {
  const [hosts = [], addresses = [], ports = []] = (["host", "hostaddr", "port"] as const).map(
    (key) => (draft.values[key] ? draft.values[key].split(",") : []),
  );
  const count = addresses.length || hosts.length || 1;
  if (hosts.length > 0 && hosts.length !== count) {
    fail("CONFLICTING_PARAMETERS", `There are ${hosts.length} hosts for ${count} hostaddr values`);
  }
  if (ports.length > 1 && ports.length !== count) {
    const hint = "Give one port, or one for each host";
    fail("CONFLICTING_PARAMETERS", `There are ${ports.length} ports for ${count} hosts`, hint);
  }
  return Array.from({ length: count }, (_, index) => {
    const port = toPort(draft, ports[ports.length > 1 ? index : 0]);
    const hostaddr = addresses[index] ?? "";
    return toEndpoint(draft, hosts[index] || (hostaddr ? "" : defaultHost(port)), hostaddr, port);
  });
}

/** The reverse of `toEndpoints`. */
export function toLists(
  endpoints: readonly Endpoint[],
): Record<"host" | "hostaddr" | "port", string> {
  const list = (pick: (endpoint: Endpoint) => string | number | undefined): string => {
    const items = endpoints.map((endpoint) => `${pick(endpoint) ?? ""}`);
    if (items.some((item) => item.includes(","))) fail("INVALID_VALUE", "An endpoint has a comma");
    return items.some(Boolean) ? items.join() : "";
  };
  return {
    host: list((endpoint) => (endpoint.kind === "socket" ? endpoint.directory : endpoint.host)),
    hostaddr: list((endpoint) => (endpoint.kind === "socket" ? "" : endpoint.hostaddr)),
    port: list((endpoint) => endpoint.port),
  };
}

/** The name, address or folder that an endpoint goes by. */
export function hostOf(endpoint: Endpoint): string {
  return endpoint.kind === "socket"
    ? endpoint.directory
    : endpoint.host || (endpoint.hostaddr ?? "");
}
