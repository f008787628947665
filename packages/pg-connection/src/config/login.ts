import { assertString, assertWellFormed } from "@x/uri-core/shared";
import type { ConnectionConfig } from "./types.ts";

interface Login {
  user?: string | undefined;
  database?: string | undefined;
}

/** The config for another user or database. As in libpq, an unnamed database goes by the user's name. */
export function withLogin(config: ConnectionConfig, login: Login): ConnectionConfig {
  const user = login.user || config.user;
  const unnamed = config.sources.dbname?.kind === "default" && config.database === config.user;
  const database = login.database || (unnamed ? user : config.database);
  if (user === config.user && database === config.database) return config;
  for (const [label, name] of Object.entries({ user, database })) {
    assertString(name, label);
    assertWellFormed(name, label);
  }
  const sources = { ...config.sources };
  if (login.user) sources.user = { kind: "code" };
  if (login.database) sources.dbname = { kind: "code" };
  // Descriptors, since spreading would lose what a config hides from logs.
  return Object.create(Object.prototype, {
    ...Object.getOwnPropertyDescriptors(config),
    ...Object.getOwnPropertyDescriptors({ user, database }),
    sources: { value: sources },
  });
}
