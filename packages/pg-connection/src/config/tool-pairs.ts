// The pairs of a string that are meant for another tool, to which `connstr run` hands them on.
import { findPostgresAlias, mayBeSecretKey, simplifyKey } from "@x/uri-core/shared";
import { parseConninfo } from "../conninfo/parse.ts";
import { isKeyword } from "../keyword-names.ts";
import { findKeywordMeant, isToolKey, TLS_KEYS } from "./other-keys.ts";
import { SERVER_TIMEOUTS } from "./timeouts.ts";

function namesSchema(key: string): boolean {
  const alias = findPostgresAlias(key);
  return alias === "schema" || alias === "search_path";
}

/** Whether a key says where, as whom or how safely to connect. */
function shapesConnection(key: string): boolean {
  if (isKeyword(key) || key === "servicefile" || mayBeSecretKey(key)) return true;
  if (/^(ssl|tls)/i.test(key) || TLS_KEYS.includes(simplifyKey(key))) return true;
  return !!(findPostgresAlias(key) ?? findKeywordMeant(key));
}

/** The pairs that still hold for a tool that reaches the server by another way. */
export function findToolPairs(text: string): [key: string, value: string][] {
  return Object.entries(parseConninfo(text)).filter(
    ([key]) => namesSchema(key) || !shapesConnection(key),
  );
}

/** Whether such a pair is known to be no use to the server, which would refuse it at startup. */
export function isClientKey(key: string): boolean {
  return namesSchema(key) || (isToolKey(key) && !SERVER_TIMEOUTS.some((name) => name === key));
}
