import type { ConnectionStringError } from "@x/uri-core";
import { hostOf } from "../config/endpoints.ts";
import type { Run } from "../session/run.ts";
import { findHint } from "./cause.ts";
import { NETWORK_CAUSES } from "./network.ts";
import { blameDoubt, SETTING_CAUSES } from "./settings.ts";

/** What is known of an attempt that failed. */
type Scene = Pick<Run, "request" | "endpoint" | "step" | "addresses" | "refusedPassword">;

function blameNetwork(
  { request, endpoint, step, addresses = [] }: Scene,
  code: string,
): string | undefined {
  // What `dial` reaches is not this machine's network.
  if (request.dial || (step !== "lookup" && step !== "tcp")) return undefined;
  return findHint(NETWORK_CAUSES, { step, code, host: hostOf(endpoint), addresses });
}

function blamePassfile({ request, refusedPassword }: Scene): string | undefined {
  const source = request.password === undefined ? request.config.sources.password : undefined;
  if (!refusedPassword || source?.kind !== "passfile") return undefined;
  return `The password came from the passfile "${source.name}"; check the first line that fits`;
}

/** Gives an error a better hint, where its scene shows the cause. Its message stays. */
export function nameCause(error: ConnectionStringError, scene: Scene): void {
  const { reason, code = "" } = error;
  const { request, endpoint, refusedPassword } = scene;
  const signs = { config: request.config, reason, code, port: endpoint.port, refusedPassword };
  const hint =
    blameDoubt(signs) ??
    findHint(SETTING_CAUSES, signs) ??
    (reason === "CONNECTION_FAILED" ? blameNetwork(scene, code) : undefined) ??
    (reason === "AUTH_REFUSED" ? blamePassfile(scene) : undefined);
  if (hint) Object.assign(error, { hint });
}
