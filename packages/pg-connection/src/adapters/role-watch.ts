// Notices that a connection's server no longer fits `target_session_attrs`. It sends nothing.
import type pg from "pg";
import { fits, READ_ONLY, reportedRole, STANDBY } from "../session/role.ts";
import type { Origin } from "./hand-over.ts";

const READ_ONLY_TRANSACTION = "25006";

/** As in `begin read only` or `set default_transaction_read_only`: the session's own wish. */
const CHOOSES_ACCESS = /transaction_read_only|\bread\s+(only|write)\b/i;

function isOwnChoice(client: pg.Client): boolean {
  // The name without the underscore is that of older versions, and deprecated since.
  const name = "_activeQuery" in client ? "_activeQuery" : "activeQuery";
  const query = Reflect.get(client, name) as { text?: string } | null | undefined;
  return CHOOSES_ACCESS.test(query?.text ?? "");
}

/** Calls `onMisfit` each time the server shows that it has another role than the wanted one. */
export function watchRole(client: pg.Client, origin: Origin, onMisfit: () => void): void {
  const { wanted } = origin;
  if (wanted === "any") return;
  const parameters = new Map(origin.parameters);
  let sessionChose = false;
  let transactionChose = false;

  const onParameter = (message: { parameterName: string; parameterValue: string }): void => {
    const { parameterName: name, parameterValue: value } = message;
    if (name !== READ_ONLY && name !== STANDBY) return;
    if (name === READ_ONLY) sessionChose = isOwnChoice(client);
    if (name === READ_ONLY && sessionChose) return;
    const role = reportedRole({ parameters: parameters.set(name, value) });
    if (role && !fits(role, wanted)) onMisfit();
  };

  // A server reports a change only behind its answer, by when a failed write's caller has gone on.
  const onError = ({ code }: { code?: string }): void => {
    if (code !== READ_ONLY_TRANSACTION || wanted !== "read-write") return;
    if (!sessionChose && !transactionChose) onMisfit();
  };

  const onCommand = ({ text: tag }: { text: string }): void => {
    transactionChose ||= /^(BEGIN|START|SET)/.test(tag) && isOwnChoice(client);
  };

  // Ahead of pg's own listeners, which forget the query and call its caller.
  client.connection
    .prependListener("parameterStatus", onParameter)
    .prependListener("errorMessage", onError)
    .prependListener("commandComplete", onCommand)
    .prependListener("readyForQuery", ({ status }) => (transactionChose &&= status !== "I"));
}
