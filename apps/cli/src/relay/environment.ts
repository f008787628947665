// The command's environment: ours, but leading to the relay, and without the real password.
import type { Note } from "@x/connstr/shared/light";
import { formatConninfo, toJson, type ConnectionConfig } from "@x/pg-connection";
import { keywordRows } from "@x/pg-connection/shared";
import { ConnectionStringError } from "@x/uri-core";
import type { RelayAddress } from "./relay.ts";
import { holdsSecret } from "./secrets.ts";
import type { Upstream } from "./upstream.ts";

type Variables = Record<string, string>;

export interface Handover {
  upstream: Upstream;
  relay: RelayAddress;
  /** The variable that gets the relay's URL. */
  variable: string;
  /** Reads another variable's value as the string was read; nothing if it is not PostgreSQL's. */
  read(text: string): Upstream | undefined;
  onWarning(note: Note): void;
}

/** The relay has applied these already. To the command they would say another way to connect. */
const CONNECTION_VARIABLES = new Set([
  ...keywordRows().flatMap(([, { env }]) => env ?? []),
  "PGREQUIRESSL",
  "PGSERVICEFILE",
  // Of postgres.js.
  "PGSSL",
  "PGUSERNAME",
]);

function toUrl({ config, toolPairs }: Upstream, { host, port, password }: RelayAddress): string {
  const login = { user: config.user, password, dbname: config.database };
  const own = { host, port: `${port}`, ...login, sslmode: "disable" };
  return formatConninfo({ ...own, ...Object.fromEntries(toolPairs) });
}

function toPgVariables(config: ConnectionConfig, relay: RelayAddress): Variables {
  return {
    PGHOST: relay.host,
    PGPORT: `${relay.port}`,
    PGUSER: config.user,
    PGPASSWORD: relay.password,
    PGDATABASE: config.database,
    PGSSLMODE: "disable",
    // A client sends its own choice of these two, which would win over the string's.
    ...(config.application_name && { PGAPPNAME: config.application_name }),
    ...(config.client_encoding && { PGCLIENTENCODING: config.client_encoding }),
  };
}

/** All that the relay decides for a client, which is all but the database and other tools' keys. */
function describeRoute(config: ConnectionConfig): string {
  const { database, extras, ...route } = JSON.parse(toJson(config)) as Record<string, unknown>;
  return JSON.stringify(route);
}

/** The relay's URL for a string that differs from ours only in its database, as a shadow's does. */
function reroute(text: string, { upstream, relay, read }: Handover): string | undefined {
  try {
    const other = read(text);
    const isSame = other && describeRoute(other.config) === describeRoute(upstream.config);
    return isSame ? toUrl(other, relay) : undefined;
  } catch (error) {
    if (error instanceof ConnectionStringError) return undefined;
    throw error;
  }
}

/** What the command gets in place of a variable's value, if anything. */
function passOn(name: string, value: string, handover: Handover): string | undefined {
  const { upstream, variable, onWarning } = handover;
  const canonical = process.platform === "win32" ? name.toUpperCase() : name;
  if (name === variable || CONNECTION_VARIABLES.has(canonical)) return undefined;
  if (!holdsSecret(name, value, upstream.config)) return value;
  const rerouted = value.includes("://") ? reroute(value, handover) : undefined;
  if (!rerouted)
    onWarning({ message: `The command does not get ${name}, which holds the password` });
  return rerouted;
}

export function toEnvironment(inherited: NodeJS.ProcessEnv, handover: Handover): Variables {
  const { upstream, relay, variable } = handover;
  const kept = Object.entries(inherited).flatMap(([name, value = ""]) => {
    const passed = passOn(name, value, handover);
    return passed === undefined ? [] : [[name, passed]];
  });
  return {
    ...Object.fromEntries(kept),
    ...toPgVariables(upstream.config, relay),
    [variable]: toUrl(upstream, relay),
  };
}
