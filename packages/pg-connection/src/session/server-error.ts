import { explainTlsError } from "@x/sslmode/node";
import { ConnectionStringError } from "@x/uri-core";
import { readStrings } from "./wire.ts";

/** By SQLSTATE. */
const FIXES: Record<string, string> = {
  "28P01": "Check the user name and password; in a URI, write % as %25",
  "28000": "Check the user name, and that pg_hba.conf has a line for this client",
  "3D000": "Check the database name, or create the database",
  "42501": "Grant the user CONNECT on the database",
  "53300": "Close other connections, or use a smaller pool",
  "57P03": "Try again once the server has started",
};

/** An ErrorResponse as an error. Its text is the server's, so it is cleaned before it is shown. */
export function toServerError(body: Buffer, password?: string): ConnectionStringError {
  const fields = readStrings(body);
  const field = (type: string): string | undefined =>
    fields.find((item) => item.startsWith(type))?.slice(1);
  const code = /^\w{5}$/.exec(field("C") ?? "")?.[0];
  let message = field("M") ?? "The server refused the connection";
  if (password) message = message.replaceAll(password, "***");
  message = message.replace(/\p{Cc}/gu, " ");
  const hint =
    code === "28P01" && /^\$\{\w+\}$/.test(password ?? "")
      ? "The password is an unexpanded variable; put its value there"
      : (explainTlsError({ message })?.fix ?? FIXES[code ?? ""] ?? "See the server's log");
  const reason = code?.startsWith("28") ? "AUTH_REFUSED" : "CONNECTION_FAILED";
  return new ConnectionStringError(reason, message, { hint, code });
}
