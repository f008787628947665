import { fail } from "@x/uri-core/internal";
import { isHostName, isIpAddress } from "./addresses.ts";
import { nameOf, type Draft } from "./draft.ts";
import type { Endpoint } from "./types.ts";

const DEFAULT_PORT = 5432;

function toPort(draft: Draft, text: string | undefined): number {
  if (!text) return DEFAULT_PORT;
  if (/^\s*\+?\d+\s*$/.test(text) && +text > 0 && +text < 65_536) return +text;
  return fail("INVALID_PORT", `${nameOf(draft, "port", "Port")} is not a number from 1 to 65535`);
}

function toEndpoint(draft: Draft, host: string, hostaddr: string, port: number): Endpoint {
  if (hostaddr && !isIpAddress(hostaddr)) {
    fail(
      "INVALID_VALUE",
      `${nameOf(draft, "hostaddr")} is not an IP address`,
      "Put a name in host",
    );
  }
  const isPath = /^[/@]/.test(host);
  if (isPath && !hostaddr) return { kind: "socket", directory: host, port };
  if (host && !isPath && !isIpAddress(host) && !isHostName(host)) {
    fail(
      "INVALID_VALUE",
      `${nameOf(draft, "host", "Host")} is not a host name, an IP address or a socket folder`,
      /^[^:]+:\d+$/.test(host) ? "Give the port separately" : undefined,
    );
  }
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
