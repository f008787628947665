import { ConnectionStringError } from "@x/uri-core";
import { assertString, assertWellFormed, fail } from "@x/uri-core/internal";
import { hostOf } from "../config/endpoints.ts";
import type { ConnectionConfig, Endpoint, PasswordProvider } from "../config/types.ts";

/** The password for one login, or an error that says why there is none. */
export async function getPassword(
  config: ConnectionConfig,
  endpoint: Endpoint,
  given: string | PasswordProvider | undefined = endpoint.password ?? config.password,
): Promise<string> {
  let password: unknown = given;
  try {
    if (typeof given === "function") {
      password = await given({ host: hostOf(endpoint), port: endpoint.port, user: config.user });
    }
  } catch (cause) {
    const hint = "See this error's cause";
    throw new ConnectionStringError("AUTH_REFUSED", "The password function threw", { hint, cause });
  }
  if (!password) {
    const ignored = config.warnings.find(({ reason }) => reason === "IGNORED_FILE");
    fail(
      "AUTH_REFUSED",
      `The server wants a password, and there is none${ignored ? `: ${ignored.message}` : ""}`,
      ignored?.hint ?? "Put it in the string, in PGPASSWORD or in ~/.pgpass",
    );
  }
  assertString(password, "The password");
  assertWellFormed(password, "The password");
  return password;
}
