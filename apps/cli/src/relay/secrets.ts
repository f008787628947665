// Finds a connection's password in other variables, however a string there has quoted it.
import type { ConnectionConfig } from "@x/pg-connection";
import { redact } from "@x/uri-core";

/** A password that may well stand in other text by chance, as `postgres` does in a PATH. */
const COMMONPLACE = /^(.{0,7}|[a-z]{0,15})$/s;

/** What the syntaxes escape, double or swap in a password. */
const QUOTING = /[\\'"}+\s]/g;

function decodeEscapes(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll("%", ""), "hex").toString(),
  );
}

/** How often `bare`, a secret without its quoting, stands in the text, encoded or not. */
function count(bare: string, text: string): number {
  const counts = [text, decodeEscapes(text)].map(
    (view) => view.replace(QUOTING, "").split(bare).length - 1,
  );
  return Math.max(...counts);
}

/** A commonplace password counts only where it stands as one: `DB_PASSWORD=…`, or in a URL. */
function holds(name: string, value: string, secret: string): boolean {
  const bare = secret.replace(QUOTING, "");
  if (!COMMONPLACE.test(bare)) return count(bare, value) > 0;
  const line = `${name}=${value}`;
  return count(bare, line) > count(bare, redact(line));
}

export function holdsSecret(name: string, value: string, config: ConnectionConfig): boolean {
  const { password, sslpassword, endpoints } = config;
  return [password, sslpassword, ...endpoints.map((endpoint) => endpoint.password)].some(
    (secret) => typeof secret === "string" && holds(name, value, secret),
  );
}
