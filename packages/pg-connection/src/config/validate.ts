import { assertWellFormed, fail } from "@x/uri-core/internal";
import type { Keyword } from "../keyword-names.ts";
import { keywordRows, type KeywordRow } from "../keyword-table.ts";
import { nameOf, type Draft } from "./draft.ts";
import { allowedMethods } from "./require-auth.ts";

/** The server would cut a longer name short, and might then take it for another one. */
const MAX_BYTES: Partial<Record<Keyword, number>> = {
  user: 63,
  dbname: 63,
  application_name: 63,
  password: 4096,
};

function toValue(label: string, text: string, { type }: KeywordRow): string | number | boolean {
  if (type === "integer" || type === "flag") {
    if (!/^\s*[+-]?\d+\s*$/.test(text) || Math.abs(+text) >= 2 ** 31) {
      fail("INVALID_VALUE", `${label} must be ${type === "flag" ? "0 or 1" : "a whole number"}`);
    }
    return type === "flag" ? +text !== 0 : +text;
  }
  if (type && !type.includes(text)) {
    fail("INVALID_VALUE", `${label} must be one of ${type.join(", ")}`);
  }
  return text;
}

function rejectUnsupported(label: string, text: string, row: KeywordRow): void {
  if (row.support !== "refused" && !row.refuses?.includes(text)) return;
  fail(
    "UNSUPPORTED_PARAMETER",
    `${row.refuses ? `${label} set to ${text}` : label} cannot be honoured in Node`,
    "Remove it, if the connection may go without",
  );
}

export function checkText(draft: Draft, key: Keyword, text: string): void {
  const label = nameOf(draft, key);
  const limit = draft.libpq ? undefined : MAX_BYTES[key];
  assertWellFormed(text, label);
  if (limit && text.length * 3 > limit && new TextEncoder().encode(text).length > limit) {
    fail("INVALID_VALUE", `${label} is longer than ${limit} bytes`);
  }
}

function checkRequireAuth(value: string | undefined): void {
  if (allowedMethods(value).some((method) => !["gss", "sspi", "oauth"].includes(method))) return;
  fail("UNSUPPORTED_PARAMETER", "require_auth allows only GSS, SSPI or OAuth, which Node lacks");
}

/** Walks the keyword table: checks each value, types it, and fills in the defaults. */
export function toSettings(draft: Draft): Partial<Record<Keyword, string | number | boolean>> {
  const settings: ReturnType<typeof toSettings> = {};
  for (const [key, row] of keywordRows()) {
    const given = draft.values[key];
    // Empty text is no value, but an empty number or choice is a mistake.
    const text = (row.type ? given : given || undefined) ?? row.default;
    if (text === undefined) continue;
    const label = nameOf(draft, key);
    checkText(draft, key, text);
    const lenient = draft.libpq && key === "sslsni";
    settings[key] = lenient ? text.startsWith("1") : toValue(label, text, row);
    rejectUnsupported(label, text, row);
    if (row.support === "ignored" && !(key === "client_encoding" && /^utf-?8$/i.test(text))) {
      draft.warnings.push({
        reason: "IGNORED_PARAMETER",
        message: `${label} has no effect in Node`,
        ...(row.instead && { hint: row.instead }),
      });
    }
  }
  checkRequireAuth(draft.values.require_auth);
  return settings;
}
