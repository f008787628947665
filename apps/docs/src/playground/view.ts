// What the playground shows for a text. All reading is the command's; this only arranges it.
import {
  convert,
  describeError,
  explain,
  FORMATS,
  highlight,
  SYNTAXES,
} from "../../../cli/src/explain/index.ts";
import type { ErrorReport, Explanation, Format, Part } from "../../../cli/src/explain/index.ts";

export interface Conversion {
  title: string;
  /** For the clipboard, with its secrets. Absent if the format cannot hold this connection. */
  text?: string;
  parts: Part[];
  /** What was dropped, or why there is no text. */
  notes: string[];
}

export interface View {
  explanation?: Explanation;
  conversions?: Conversion[];
  error?: ErrorReport;
}

/** Parts as long as the text, so that they can lie under the caret. */
export function toOverlay(input: string, showSecrets: boolean): Part[] {
  return highlight(input, { showSecrets: true }).map((part) =>
    part.kind === "secret" && !showSecrets
      ? { ...part, text: part.text.replace(/./gu, "•") }
      : part,
  );
}

/** Converts the redacted string, so that no format's quoting can let a piece of a secret show. */
function toHiddenParts(redacted: string, format: Format): Part[] {
  try {
    return highlight(convert(redacted, format));
  } catch {
    // Redaction hid more than the secrets, and what is left does not parse.
    return [{ kind: "secret", text: "***", start: 0, end: 0 }];
  }
}

function toConversion(input: string, format: Format, redacted?: string): Conversion {
  const { title } = SYNTAXES[format];
  const notes: string[] = [];
  try {
    const text = convert(input, format, { onWarning: ({ message }) => notes.push(message) });
    const parts = redacted
      ? toHiddenParts(redacted, format)
      : highlight(text, { showSecrets: true });
    return { title, text, parts, notes };
  } catch (error) {
    const { reason, message, hint } = describeError(error);
    // A hint to choose another format is of no use where all of them are shown.
    const note = hint && reason !== "UNSUPPORTED_SCHEME" ? `${message}. ${hint}` : message;
    return { title, parts: [], notes: [note] };
  }
}

export function toView(input: string, showSecrets: boolean): View {
  if (!input.trim()) return {};
  try {
    const explanation = explain(input, { showSecrets });
    const redacted = showSecrets ? undefined : explanation.text;
    return {
      explanation,
      conversions: FORMATS.map((format) => toConversion(input, format, redacted)),
    };
  } catch (error) {
    return { error: describeError(error, input) };
  }
}

/** One line, which screen readers announce as the text changes. */
export function toVerdict({ explanation, error }: View): string {
  if (!explanation) return error ? "Cannot be read" : "Waiting for a string";
  const { dialect, syntax, warnings } = explanation;
  const count = `${warnings.length || "no"} warning${warnings.length === 1 ? "" : "s"}`;
  return `${dialect} · ${SYNTAXES[syntax].title} · ${count}`;
}
