import type { Draft } from "./draft.ts";
import type { Environment, Source } from "./types.ts";

/** Variables that libpq sends to the server as settings. */
const SETTING_VARIABLES = { PGDATESTYLE: "datestyle", PGTZ: "timezone", PGGEQO: "geqo" };

/** Adds `-c name=value` to `options`, which the server splits at unescaped white space. */
function addSetting(draft: Draft, name: string, value: string, source: Source): void {
  const { options } = draft.values;
  const setting = `-c ${name}=${value.replace(/[\\ \t-\r]/g, "\\$&")}`;
  if (options?.endsWith(setting)) return;
  draft.values.options = options ? `${options} ${setting}` : setting;
  if (!options) draft.sources.options = source;
}

/** Folds Prisma's `schema` and the setting variables into `options`. */
export function addServerOptions(draft: Draft, env: Environment): void {
  const { schema } = draft.extras;
  delete draft.extras.schema;
  if (schema) {
    const name = /^[a-z_][a-z\d_]*$/.test(schema) ? schema : `"${schema.replaceAll('"', '""')}"`;
    addSetting(draft, "search_path", name, { kind: "string" });
  }
  for (const [variable, name] of Object.entries(SETTING_VARIABLES)) {
    const value = env[variable];
    if (value && value.toLowerCase() !== "default") {
      addSetting(draft, name, value, { kind: "env", name: variable });
    }
  }
}
