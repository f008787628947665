import type { Connection, Context } from "@x/engines";
import {
  describeSetting,
  fail,
  isSecurityKey,
  lookUp,
  refuse,
  withoutUndefined,
} from "@x/uri-core/shared";
import { READERS } from "../dialects/table.ts";
import type { Jdbc } from "../types.ts";

function rejectJavaOnly({ dialect, variant, hosts }: Jdbc): void {
  if (dialect === "tc") {
    const hint = "Ask the running container for its address";
    fail("UNSUPPORTED_SCHEME", "Testcontainers starts its own server, so the URL has no DSN", hint);
  }
  if (dialect !== "h2" && !variant && hosts.length > 0) return;
  const wraps = lookUp(READERS, variant ?? "") !== undefined;
  const hint = wraps ? "Take out the wrapping driver's name, after jdbc:" : undefined;
  fail("UNSUPPORTED_SCHEME", "Only a JDBC driver can follow this URL, so it has no DSN", hint);
}

/** Moves the parts of a URL whose driver's rules are unknown, so long as no meaning is at stake. */
export function readOther(value: Jdbc, context: Context): Connection {
  const { dialect: engine, hosts, database, user, password, properties } = value;
  rejectJavaOnly(value);
  if (/[%+{]/.test([user, password].join())) {
    refuse("A user name or password with %, + or {", "Whether this driver decodes it is not known");
  }
  const guarded = Object.keys(properties).find(isSecurityKey);
  if (guarded) refuse(describeSetting(guarded, context));
  context.warn?.({
    reason: "WEAK_PROTECTION",
    message: "This driver's defaults are not known, so the DSN has no TLS setting",
  });
  const target = withoutUndefined({ hosts, database, user, password });
  return { engine, syntax: "jdbc", ...target, settings: {}, extras: properties, warnings: [] };
}
