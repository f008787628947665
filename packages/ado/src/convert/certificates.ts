// Npgsql and MySqlConnector read a root certificate only in a verify mode. A DSN's clients check
// against one whenever it is named.
import type { SslMode } from "@x/sslmode";
import { isPemText, partition, refuse } from "@x/uri-core/shared";
import type { Properties } from "../providers/provider.ts";
import type { Context } from "./conversion.ts";

function isVerifying(mode: SslMode): boolean {
  return mode === "verify-ca" || mode === "verify-full";
}

export function dropUnusedRoot(
  properties: Properties,
  keyword: string,
  mode: SslMode,
  { warn }: Context,
): Properties {
  if (isVerifying(mode) || !(keyword in properties)) return properties;
  const message = `The provider makes no use of "${keyword}" here, so it is dropped`;
  warn?.({ reason: "IGNORED_PARAMETER", message });
  return partition(properties, (name) => name !== keyword)[0];
}

interface DsnTls {
  mode: SslMode;
  rootCert?: string | undefined;
  clientCert?: string | undefined;
  clientKey?: string | undefined;
}

/** The mode in which the provider checks what a DSN's clients would. */
export function toProviderMode({ mode, rootCert, clientCert, clientKey }: DsnTls): SslMode {
  if ([rootCert, clientCert, clientKey].some((file) => file && isPemText(file))) {
    refuse("A certificate or key given as text", "Put it in a file, and name that");
  }
  if (!rootCert || mode === "disable" || isVerifying(mode)) return mode;
  if (mode === "require") return "verify-ca";
  const hint = "The provider would not check it; write sslmode=verify-full";
  return refuse(`A root certificate with the mode ${mode}`, hint);
}
