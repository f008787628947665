import { redact, type Position } from "@x/uri-core";
import { findSecrets } from "@x/uri-core/internal";
import { detect } from "./syntaxes/detect.ts";
import { unwrap } from "./syntaxes/syntax.ts";
import type { ExplainOptions, Explanation, Field, Note } from "./types.ts";

function warnOfRawPassword(text: string, secrets: Position[]): Note[] {
  if (secrets.some(({ start, end }) => /^\$\{\w+\}$/.test(text.slice(start, end)))) {
    return [{ message: "The password is an unexpanded variable", hint: "Put its value there" }];
  }
  const raw = secrets.some(
    ({ start, end }) =>
      text[end] === "@" && /[@/?#[\]\s$]|%(?![\da-f]{2})/i.test(text.slice(start, end)),
  );
  if (!raw) return [];
  const message = "The password is not percent-encoded, and many other tools would misread it";
  return [{ message, hint: "Convert the string to a URI to get it encoded" }];
}

/**
 * In `u:p@ss?a=b@host/db` the parsers take `ss` for the host, as psql does, while redaction takes it
 * for more of the password. Showing that host, or the parameter, could show part of a secret.
 */
function mayRunOn(text: string, secrets: Position[], fields: Field[]): boolean {
  const password = fields.find(({ name }) => name === "password")?.value ?? "";
  return secrets.some(({ start, end }) => {
    const pair = /\?[\w.-]+=/.exec(text.slice(start, end))?.[0];
    return pair !== undefined && text[end] === "@" && !password.includes(pair);
  });
}

const RUNS_ON: Note = {
  message: "An @ in the query may be the end of the password, so most parts are not shown",
  hint: "Write that @ as %40, or percent-encode the password",
};

function hide(field: Field): Field {
  return { ...field, value: field.secret ? "***" : redact(field.value) };
}

/** What a connection string of any dialect says. Throws a `ConnectionStringError` on a bad one. */
export function explain(input: string, options: ExplainOptions = {}): Explanation {
  const { syntax, reader } = detect(input);
  const reading = reader.explain(input, options);
  const { dialect, tls, warnings } = reading;
  const text = unwrap(input);
  const secrets = findSecrets(text);
  const doubtful = !options.showSecrets && mayRunOn(text, secrets, reading.fields);
  const fields = reading.fields.filter(
    ({ name }) => !doubtful || name === "user" || name === "password",
  );
  if (doubtful) warnings.unshift(RUNS_ON);
  return {
    syntax,
    dialect,
    text: options.showSecrets ? text : redact(text),
    fields: options.showSecrets ? fields : fields.map(hide),
    ...(tls && { tls }),
    warnings: [...(syntax === "uri" ? warnOfRawPassword(text, secrets) : []), ...warnings],
  };
}
