import type { Engine } from "./engine.ts";
import { mysql } from "./mysql/engine.ts";
import { oracle } from "./oracle/engine.ts";
import { postgresql } from "./postgresql/engine.ts";
import { redis } from "./redis/engine.ts";
import { sqlserver } from "./sqlserver/engine.ts";

/** By the name that a `Connection` has for it. */
export const ENGINES: Readonly<Record<string, Engine>> = {
  postgresql,
  mysql,
  sqlserver,
  redis,
  oracle,
};

/** The engine of a scheme in lower case, if it has a table. */
export function findEngineOf(scheme: string): Engine | undefined {
  return Object.values(ENGINES).find((engine) => engine.takesScheme(scheme));
}
