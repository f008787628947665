// What the plain option objects for pg and postgres.js have in common.
import { toTlsOptions, type TlsOptions } from "@x/sslmode/node";
import { isWorkerd } from "@x/sslmode/shared/node";
import { fail } from "@x/uri-core/shared";
import { hostOf } from "../config/endpoints.ts";
import type { ConnectionConfig, Endpoint, Environment } from "../config/types.ts";
import { toTrust } from "../session/trust.ts";
import type { TrustOptions } from "../session/types.ts";

/** Throws for the first promise that the driver cannot keep. */
export function rejectUnkept(
  driver: string,
  hint: string,
  promises: Record<string, unknown>,
): void {
  const broken = Object.keys(promises).find((name) => promises[name]);
  if (broken)
    fail("UNSUPPORTED_PARAMETER", `Plain options for ${driver} cannot keep ${broken}`, hint);
}

/** Throws if a variable is set that the driver reads wherever the value beside it is missing. */
export function rejectEnv(driver: string, env: Environment, values: Record<string, unknown>): void {
  const names = Object.keys(values).filter((name) => env[name] && !values[name]);
  if (names.length === 0) return;
  fail(
    "ENV_CONFLICT",
    `${driver} would take ${names.join(", ")} from the environment, which the config left out`,
    "Unset it, or resolve the config with that environment",
  );
}

/** What a driver must dial. */
export function addressOf(endpoint: Endpoint): string {
  return (endpoint.kind === "network" && endpoint.hostaddr) || hostOf(endpoint);
}

/** The TLS options, with the key kept out of logs. Without `host`, the dialled name is verified. */
export function toSsl(
  config: ConnectionConfig,
  options: TrustOptions,
  host?: string,
): TlsOptions | false {
  const [plan, input] = toTrust(config, options);
  const ssl = toTlsOptions(plan, { ...input, host });
  if (!ssl) return false;
  const dialsOther = config.endpoints.some((endpoint) => addressOf(endpoint) !== hostOf(endpoint));
  if (plan.verifyHost && dialsOther && isWorkerd()) {
    const message = "With plain options, workerd would verify hostaddr in place of host";
    fail("UNSUPPORTED_PARAMETER", message, "Drop hostaddr, or use createPool or connect");
  }
  const { key } = ssl;
  if (key) Object.defineProperty(ssl, "key", { get: () => key, enumerable: true });
  return ssl;
}
