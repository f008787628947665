import {
  decodePart,
  fail,
  findAuthorityStart,
  findSchemeEnd,
  mapHosts,
  readAddress,
  readPassword,
  readPasted,
  readPort,
  readUser,
  rejectStrayStart,
  scanConnectionUri,
  setOwn,
  withoutUndefined,
  type Address,
} from "@x/uri-core/internal";
import { castParam, eachParam } from "./params.ts";
import type { ParsedDsn, ParseDsnOptions } from "./types.ts";

// The message is that of @httpx/dsn-parser, which programs match on, so the hint has the cause.
function refuse(hint: string): never {
  return fail("PARSE_ERROR", "Cannot parse DSN", hint);
}

function readParams(text: string, pathEnd: number, options?: ParseDsnOptions): ParsedDsn["params"] {
  const params: ParsedDsn["params"] = {};
  eachParam(text, pathEnd, (key, value, raw) => {
    if (options?.onWarning && Object.hasOwn(params, key)) {
      options.onWarning({
        reason: "DROPPED_PARAMETER",
        message: "A parameter is repeated",
      });
    }
    setOwn(params, key, (options?.castParams === false ? value : castParam(key, raw)) ?? value);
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

function applyOverrides(dsn: ParsedDsn, overrides: Partial<ParsedDsn>): ParsedDsn {
  const { port } = overrides;
  if (port !== undefined) readPort(`${port}`, 0, `${port}`.length);
  // Another host replaces the whole list; another port is that of the first host.
  if (overrides.host) delete dsn.hosts;
  if (dsn.hosts && "port" in overrides) (dsn.hosts[0] as Address).port = port;
  return withoutUndefined({ ...dsn, ...overrides });
}

function read(text: string, options?: ParseDsnOptions): ParsedDsn {
  const schemeEnd = findSchemeEnd(text);
  const authorityStart = findAuthorityStart(text, schemeEnd);
  if (schemeEnd < 0 || authorityStart < 0) {
    if (!text) fail("EMPTY_DSN", "DSN cannot be empty");
    rejectStrayStart(text);
    refuse("Start it with driver://");
  }
  const tokens = scanConnectionUri(text, authorityStart);
  const { hostStart, pathStart, pathEnd } = tokens;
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
  const user = readUser(text, tokens);
  const pass = readPassword(text, tokens);
  if (user) dsn.user = user;
  if (pass !== undefined) dsn.pass = pass;
  if (first.port) dsn.port = first.port;
  if (hosts[1]) dsn.hosts = hosts;
  if (pathEnd > pathStart + 1) {
    dsn.db = decodePart(text.slice(pathStart + 1, pathEnd), "Database", pathStart + 1);
  }
  if (params) dsn.params = params;
  return options?.overrides ? applyOverrides(dsn, options.overrides) : dsn;
}

/** The value of a DSN, or a `ConnectionStringError` with the bare message. */
export function readDsn(input: unknown, options?: ParseDsnOptions): ParsedDsn {
  return readPasted(input, "DSN", read, options);
}
