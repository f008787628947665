import { fail } from "@x/uri-core/internal";
import type { Jdbc } from "../types.ts";
import type { Context } from "./conversion.ts";
import { writeDsn } from "./dsn.ts";
import { describe, isSecurityKey, refuse } from "./settings.ts";

/** Moves the parts of a URL whose driver's rules are unknown, so long as no meaning is at stake. */
export function toGenericDsn(value: Jdbc, context: Context): string {
  const { dialect, variant, hosts, user = "", password = "", properties } = value;
  if (dialect === "h2" || variant || hosts.length === 0) {
    const wraps = dialect !== "h2" && /postgresql|mysql|mariadb|sqlserver/.test(variant ?? "");
    const hint = wraps ? "Take out the wrapping driver's name, after jdbc:" : undefined;
    fail("UNSUPPORTED_SCHEME", "Only a JDBC driver can follow this URL, so it has no DSN", hint);
  }
  if (/[%+{]/.test(user + password)) {
    refuse("A user name or password with %, + or {", "Whether this driver decodes it is not known");
  }
  const guarded = Object.keys(properties).find(isSecurityKey);
  if (guarded) refuse(describe(guarded, context));
  context.warn?.({
    reason: "WEAK_PROTECTION",
    message: "This driver's defaults are not known, so the DSN has no TLS setting",
  });
  return writeDsn({ ...value, scheme: dialect, params: properties });
}
