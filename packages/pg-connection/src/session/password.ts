import { ConnectionStringError } from "@x/uri-core";
import { assertString, assertWellFormed, fail, type WarningOptions } from "@x/uri-core/shared";
import { hostOf } from "../config/endpoints.ts";
import type { AskPassfile, ConnectionConfig, Endpoint, PasswordProvider } from "../config/types.ts";
import type { SessionRequest } from "./types.ts";

/** A passfile is read anew for each login, since it may have been rotated. */
function findOwnPassword(
  config: ConnectionConfig & { askPassfile?: AskPassfile },
  endpoint: Endpoint,
  options: WarningOptions,
): string | PasswordProvider | undefined {
  if (!config.askPassfile) return endpoint.password ?? config.password;
  return config.askPassfile(config.endpoints.indexOf(endpoint), config, options);
}

/** The password for one login, or an error that says why there is none. */
export async function getPassword(
  config: ConnectionConfig,
  endpoint: Endpoint,
  options: Pick<SessionRequest, "password" | "onWarning"> = {},
): Promise<string> {
  const { user, database } = config;
  const given = options.password ?? findOwnPassword(config, endpoint, options);
  let password: unknown = given;
  try {
    if (typeof given === "function") {
      password = await given({ host: hostOf(endpoint), port: endpoint.port, user, database });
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

/** Whether a server's usual refusals hold this text, so that a mask there would give it away. */
export function isShownAnyway(password: string, { user, database }: ConnectionConfig): boolean {
  const usual = [
    `FATAL password authentication failed for user "${user}"`,
    `database "${database}" does not exist`,
    `permission denied for database "${database}"`,
  ];
  return usual.some((message) => message.includes(password));
}
