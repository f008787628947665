// The startup message of a client: the config, with `pg`'s options over it and its defaults under it.
import type pg from "pg";
import { findLoneSearchPath } from "../config/server-options.ts";
import { SERVER_TIMEOUTS } from "../config/timeouts.ts";
import type { Startup } from "../session/types.ts";
import type { ClientSetup } from "./client-setup.ts";

/** As in `pg`, the default gives way to any `options`. A `schema` is none, though it travels there. */
function joinOptions({ config, pgOptions }: ClientSetup, fallback: string | undefined): string {
  // Prisma takes a pool from another copy of pg for options, and its `options` is an object.
  const passed = typeof pgOptions.options === "string" ? pgOptions.options : "";
  const onlySchema = config.searchPath && findLoneSearchPath(config.options);
  const isGiven = passed || (config.options && !onlySchema);
  return [isGiven ? "" : fallback, config.options, passed].filter(Boolean).join(" ");
}

export function toStartup(
  setup: ClientSetup,
  defaults: pg.Defaults & ClientSetup["pgOptions"],
): Startup {
  const { config, pgOptions: options } = setup;
  const parameters = {
    user: config.user,
    database: config.database,
    application_name:
      options.application_name ??
      config.application_name ??
      defaults.application_name ??
      options.fallback_application_name ??
      defaults.fallback_application_name,
    options: joinOptions(setup, defaults.options),
    replication: options.replication ?? config.replication ?? defaults.replication,
    client_encoding: "UTF8",
    ...config.serverSettings,
    ...Object.fromEntries(SERVER_TIMEOUTS.map((name) => [name, options[name] ?? defaults[name]])),
  };
  const given = Object.entries(parameters).filter(([, value]) => value);
  return Object.fromEntries(given.map(([name, value]) => [name, `${value}`.replaceAll("\0", "")]));
}
