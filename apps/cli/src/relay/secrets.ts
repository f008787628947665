// Finds a connection's password in other variables, however a string there has quoted it.
import type { ConnectionConfig } from "@x/pg-connection";
import { redact } from "@x/uri-core";

/** A password that may well stand in other text by chance, as `postgres` does in a PATH. */
const COMMONPLACE = /^(.{0,7}|[a-z]{0,15})$/s;

/** What the syntaxes escape, double or swap in a password. */
const QUOTING = /[\\'"}+\s]/g;

/** A text as it is, and with its percent escapes decoded. */
function toViews(text: string): string[] {
  const decode = (run: string): string => Buffer.from(run.replaceAll("%", ""), "hex").toString();
  return [text, text.replace(/(%[\da-f]{2})+/gi, decode)];
}

function standsAnywhere(secret: string, value: string): boolean {
  const bare = secret.replace(QUOTING, "") || secret;
  return toViews(value).some((view) => view.replace(QUOTING, "").includes(bare));
}

/** Whether it is a whole word that `redact` hides: in `DB_PASSWORD=…`, or in a URL. */
function standsAsSecret(secret: string, line: string): boolean {
  const word = new RegExp(`(?<![\\w.-])${secret.replace(/\W/g, "\\$&")}(?![\\w.-])`, "g");
  const count = (text: string): number =>
    Math.max(...toViews(text).map((view) => view.match(word)?.length ?? 0));
  return count(line) > count(redact(line));
}

export function holdsSecret(name: string, value: string, config: ConnectionConfig): boolean {
  const { user, database, password, sslpassword, endpoints } = config;
  const secrets = [password, sslpassword, ...endpoints.map((endpoint) => endpoint.password)];
  return secrets.some((secret) => {
    if (typeof secret !== "string" || !secret) return false;
    // In development, one project's name is often its user, database, password and folder.
    const isCommonplace = COMMONPLACE.test(secret) || secret === user || secret === database;
    return isCommonplace
      ? standsAsSecret(secret, `${name}=${value}`)
      : standsAnywhere(secret, value);
  });
}
