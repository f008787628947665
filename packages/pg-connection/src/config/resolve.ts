import type { SslMode } from "@x/sslmode";
import { assertObject, type WarningOptions } from "@x/uri-core/shared";
import { keywordRows } from "../keyword-table.ts";
import { buildConfig } from "./build.ts";
import { offerFields } from "./create.ts";
import { createDraft, fill, offer, warn, type Draft } from "./draft.ts";
import { toEndpoints } from "./endpoints.ts";
import { findSocketDir, findSystemUser, UPSTREAM_SOCKET_DIR } from "./machine.ts";
import { offerPassfile } from "./passfile-source.ts";
import { addServerOptions } from "./server-options.ts";
import { findService } from "./service-file.ts";
import { offerString } from "./string.ts";
import type { ConfigFields, ConnectionConfig, Environment } from "./types.ts";

export interface ResolveOptions extends WarningOptions {
  /** The only environment that is read, `HOME` included. `process.env` by default. */
  env?: Environment | undefined;
  /** Behave exactly as libpq: forgive nothing, and default to `sslmode=prefer`. */
  libpq?: boolean | undefined;
  /** The mode where nothing else gives one. */
  defaultSslMode?: SslMode | undefined;
  /** Fields that win over every other source. */
  overrides?: Omit<ConfigFields, "libpq"> | undefined;
}

/** Compose files and CI often set a variable to nothing; only libpq counts that as a value. */
function readVariable(draft: Draft, env: Environment, name: string): string | undefined {
  return draft.libpq ? env[name] : env[name] || undefined;
}

function offerService(draft: Draft, env: Environment): void {
  const { serviceFile } = draft;
  const service = draft.values.service ?? readVariable(draft, env, "PGSERVICE");
  if (service === undefined) {
    if (serviceFile) warn(draft, "IGNORED_PARAMETER", "servicefile has no effect without service");
    return;
  }
  const { path, pairs } = findService(service, serviceFile || env.PGSERVICEFILE, env);
  for (const [key, value] of pairs) offer(draft, key, value, { kind: "service", name: path });
}

function offerEnvironment(draft: Draft, env: Environment): void {
  for (const [key, { env: name }] of keywordRows()) {
    if (name) offer(draft, key, readVariable(draft, env, name), { kind: "env", name });
  }
  if (env.PGREQUIRESSL?.startsWith("1")) {
    offer(draft, "sslmode", "require", { kind: "env", name: "PGREQUIRESSL" });
  }
}

/**
 * Works out a connection as `psql` does. The first source to give a keyword wins: `overrides`, the
 * string, the service file, `PG*` variables, the defaults, and for each host the passfile.
 *
 * @example
 * resolveConnection("postgres://db.example.com/shop", { env: { PGUSER: "app" } }).user; // "app"
 */
export function resolveConnection(text?: string, options: ResolveOptions = {}): ConnectionConfig {
  assertObject(options, "Options");
  const { env = globalThis.process?.env ?? {}, overrides, onWarning } = options;
  const draft = createDraft(options.libpq, options.defaultSslMode);
  if (overrides) offerFields(draft, overrides);
  if (text !== undefined) offerString(draft, text);
  offerService(draft, env);
  offerEnvironment(draft, env);
  addServerOptions(draft, env);
  if (!draft.values.user) fill(draft, "user", findSystemUser(env));

  const noSocket =
    draft.libpq && globalThis.process?.platform !== "win32" ? UPSTREAM_SOCKET_DIR : "localhost";
  const endpoints = toEndpoints(draft, (port) => findSocketDir(port) ?? noSocket);
  offerPassfile(draft, endpoints, env);
  const config = buildConfig(draft, endpoints, env);
  for (const warning of config.warnings) onWarning?.(warning);
  return config;
}
