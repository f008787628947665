import { fail, quoteSchema, toServerOption } from "@x/uri-core/shared";
import type { Draft } from "./draft.ts";
import type { Environment, ServerSettings } from "./types.ts";

/** The variables that libpq sends as startup parameters of their own, by parameter. */
export const SETTING_VARIABLES: Record<keyof ServerSettings, string> = {
  datestyle: "PGDATESTYLE",
  timezone: "PGTZ",
  geqo: "PGGEQO",
};

export function isServerSetting(name: string): name is keyof ServerSettings {
  return Object.hasOwn(SETTING_VARIABLES, name);
}

/** Adds `-c name=value` to `options`, which the server splits at unescaped white space. */
function addSetting(options: string | undefined, name: string, value: string): string {
  const setting = toServerOption(name, value);
  if (!options) return setting;
  return options.endsWith(setting) ? options : `${options} ${setting}`;
}

/** The search path that `options` sets, if it sets nothing else. */
export function findLoneSearchPath(options = ""): string | undefined {
  return /^-c search_path=((?:\\.|[^\\\s])+)$/s.exec(options)?.[1]?.replace(/\\(.)/gs, "$1");
}

/** `options` with the server settings in it, for a form that has no other place for them. */
export function foldSettings(config: {
  options?: string;
  serverSettings?: ServerSettings;
}): string | undefined {
  return Object.entries(config.serverSettings ?? {}).reduce(
    (options, [name, value]) => addSetting(options, name, value),
    config.options,
  );
}

/** Notes the search path that a key asks for. */
export function chooseSearchPath(draft: Draft, searchPath: string): void {
  if (draft.searchPath && draft.searchPath !== searchPath) {
    fail("CONFLICTING_PARAMETERS", "Two parameters name different schemas", "Keep one");
  }
  draft.searchPath = searchPath;
}

function addSearchPath(draft: Draft): void {
  const { values, sources, extras } = draft;
  // A program may give Prisma's key among its overrides.
  if (extras.schema) draft.searchPath ??= quoteSchema(extras.schema);
  delete extras.schema;
  if (!draft.searchPath) return;
  if (!values.options) sources.options = { kind: "string" };
  values.options = addSetting(values.options, "search_path", draft.searchPath);
}

/** Folds the search path into `options`, and takes the server settings from their variables. */
export function addServerOptions(draft: Draft, env: Environment): void {
  addSearchPath(draft);
  for (const [name, variable] of Object.entries(SETTING_VARIABLES)) {
    const value = env[variable];
    if (value && value.toLowerCase() !== "default") draft.serverSettings[name] ??= value;
  }
}
