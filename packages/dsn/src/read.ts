import {
  decodePart,
  fail,
  findAuthorityStart,
  findSchemeEnd,
  mapHosts,
  readAddress,
  readPasted,
  readPort,
  rejectStrayStart,
  scanConnectionUri,
  withoutUndefined,
  type Address,
} from "@x/uri-core/internal";
import { isLookalike, LOOKALIKE_HINT } from "./lookalikes.ts";
import { castParam, eachParam } from "./params.ts";
import type { ParsedDsn, ParseDsnOptions } from "./types.ts";

// The message is that of @httpx/dsn-parser, which programs match on, so the hint has the cause.
function refuse(hint: string): never {
  return fail("PARSE_ERROR", "Cannot parse DSN", hint);
}

function readParams(text: string, pathEnd: number, options?: ParseDsnOptions): ParsedDsn["params"] {
  let params: NonNullable<ParsedDsn["params"]> = {};
  eachParam(text, pathEnd, (key, value, raw) => {
    if (options?.onWarning && Object.hasOwn(params, key)) {
      options.onWarning({ reason: "DROPPED_PARAMETER", message: "A parameter is repeated" });
    }
    // Assigning would set the prototype, until the object has a key of that name. `setOwn` does
    // the same job, but does not fit the size budget.
    if (key === "__proto__" && !Object.hasOwn(params, key)) params = { ...params, [key]: value };
    params[key] = (options?.castParams === false ? value : castParam(key, raw)) ?? value;
  });
  return params;
}

/** Drivers take a socket path from a parameter, in place of no host or of `localhost`. */
function chooseHost(host: string, params: ParsedDsn["params"]): string {
  const path = params?.host ?? params?.socket ?? params?.unix_socket;
  return typeof path === "string" && (!host || (host === "localhost" && path[0] === "/"))
    ? path
    : host;
}

function applyOverrides(
  dsn: ParsedDsn,
  overrides: NonNullable<ParseDsnOptions["overrides"]>,
): ParsedDsn {
  const { port } = overrides;
  if (port !== undefined) readPort(`${port}`, 0, `${port}`.length);
  // Another host replaces the whole list; another port is that of the first host.
  if (overrides.host) delete dsn.hosts;
  if (dsn.hosts && "port" in overrides) (dsn.hosts[0] as Address).port = port;
  return withoutUndefined({ ...dsn, ...overrides } as ParsedDsn);
}

function read(text: string, options?: ParseDsnOptions): ParsedDsn {
  const schemeEnd = findSchemeEnd(text);
  const authorityStart = findAuthorityStart(text, schemeEnd);
  if (schemeEnd < 0 || authorityStart < 0 || isLookalike(text)) {
    if (!text) fail("EMPTY_DSN", "DSN cannot be empty");
    rejectStrayStart(text);
    refuse(LOOKALIKE_HINT);
  }
  const { userEnd, hostStart, pathStart, pathEnd } = scanConnectionUri(text, authorityStart);
  // Most DSNs have no escape; one look spares one for each part. `readUser` and `readPassword`
  // would each look again, and do not fit the size budget.
  const escaped = text.includes("%");
  const part = (label: string, start: number, end: number, lenient?: boolean): string =>
    escaped ? decodePart(text.slice(start, end), label, start, lenient) : text.slice(start, end);
  const hosts = mapHosts(text, hostStart, pathStart, readAddress);
  const first = hosts[0] as Address;
  const params = text.length > pathEnd + 1 ? readParams(text, pathEnd, options) : undefined;
  first.host = chooseHost(first.host, params);
  if (hosts.some((address) => !address.host)) {
    refuse("Add a host, or use parseConnectionString");
  }

  const driver = text.slice(0, schemeEnd);
  const dsn: ParsedDsn = {
    driver: options?.lowercaseDriver ? driver.toLowerCase() : driver,
    host: first.host,
  };
  if (userEnd > authorityStart) dsn.user = part("User name", authorityStart, userEnd, true);
  if (hostStart > userEnd + 1) dsn.pass = part("Password", userEnd + 1, hostStart - 1, true);
  if (first.port) dsn.port = first.port;
  if (hosts[1]) dsn.hosts = hosts;
  if (pathEnd > pathStart + 1) dsn.db = part("Database", pathStart + 1, pathEnd);
  if (params) dsn.params = params;
  return options?.overrides ? applyOverrides(dsn, options.overrides) : dsn;
}

/** The value of a DSN, or a `ConnectionStringError` with the bare message. */
export function readDsn(input: unknown, options?: ParseDsnOptions): ParsedDsn {
  return readPasted(input, "DSN", read, options);
}
