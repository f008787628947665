import { parseConninfo, resolveConnection, toKeywords } from "@x/pg-connection";
import type { ConnectionConfig, Endpoint, Source } from "@x/pg-connection";
import type { WarningOptions } from "@x/uri-core/internal";
import { areLocal, showAddress, toFields } from "../fields.ts";
import { describeMode, warnIfWeak } from "../protection.ts";
import type { ExplainOptions, Note, Protection, Reading } from "../types.ts";

export function resolve(text: string, { env, libpq }: ExplainOptions): ConnectionConfig {
  // A browser has no system user to fall back on.
  return resolveConnection(text, { env: { USER: "postgres", ...env }, libpq });
}

/** The config's values by keyword, but for those that are at libpq's own default. */
export function toRecord(
  config: ConnectionConfig,
  options?: WarningOptions,
): Record<string, string> {
  return parseConninfo(toKeywords(config, options), { libpq: true });
}

function showSource(source: Source | undefined): string {
  return source?.name ?? source?.kind ?? "default";
}

/** As the steps of a connection name it. */
export function showEndpoint(endpoint: Endpoint): string {
  if (endpoint.kind === "socket") return `${endpoint.directory}/.s.PGSQL.${endpoint.port}`;
  return showAddress({ host: endpoint.host || endpoint.hostaddr, port: endpoint.port });
}

function findWarnings(config: ConnectionConfig): Note[] {
  const { sources, tls, extras } = config;
  const notes: Note[] = config.warnings.map(({ message, hint }) => ({ message, hint }));
  if (
    sources.sslmode?.kind === "default" &&
    tls.verifyHost &&
    sources.sslrootcert?.kind === "default"
  ) {
    notes.push({
      message:
        "With no sslmode this is verify-full here, but psql would settle for prefer, and pg for no TLS",
      hint: "Add sslmode=verify-full",
    });
  }
  if (Object.keys(extras).length > 0) {
    notes.push({
      message:
        "Some parameters belong to other tools: they are not sent to the server, and psql refuses them",
      hint: "Convert the string to get one without them",
    });
  }
  return notes;
}

function describeTls({ endpoints, tls, channel_binding }: ConnectionConfig): Protection {
  if (endpoints.every(({ kind }) => kind === "socket")) {
    const summary = "A Unix socket: the traffic never leaves this machine.";
    return { ...describeMode("disable"), summary };
  }
  const protection = describeMode(tls.mode, tls.verifyChain);
  if (channel_binding !== "require" || protection.verified || tls.mode === "disable") {
    return protection;
  }
  const summary =
    "Encrypted, and channel binding admits only a server that knows the password. The certificate is unchecked, so an impostor can try to guess that password offline.";
  return { ...protection, encrypted: true, summary };
}

export function explainConfig(config: ConnectionConfig): Reading {
  const { endpoints, sources } = config;
  const { host, port, dbname, user, password, ...rest } = toRecord(config);
  const hostSources = [sources.host, ...(sources.port?.kind === "default" ? [] : [sources.port])];
  const hostSource = [...new Set(hostSources.map(showSource))].join(", port from ");
  const named = {
    user,
    password: password ?? (endpoints.some((item) => item.password) ? "" : undefined),
    dbname,
    ...rest,
  };
  const fields = [
    ...toFields(
      endpoints.map((endpoint) => ["host", showEndpoint(endpoint)]),
      hostSource,
    ),
    ...Object.entries(named).flatMap(([key, value]) =>
      toFields(
        [[key === "dbname" ? "database" : key, value]],
        showSource(sources[key as keyof typeof sources]),
      ),
    ),
    ...toFields(Object.entries(config.extras), "string, for another tool"),
  ];
  const tls = describeTls(config);
  const dialled = endpoints.flatMap((item) =>
    item.kind === "socket" ? [] : (item.hostaddr ?? item.host),
  );
  const weak = warnIfWeak(tls, areLocal(dialled), "Use sslmode=verify-full");
  return {
    dialect: "postgresql",
    fields,
    tls,
    warnings: [...weak, ...findWarnings(config)],
  };
}
