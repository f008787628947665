import type { Explanation } from "@x/connstr";
import { describeNoVerdict, highlight, type PartKind } from "@x/connstr/shared";
import { NOUNS, type Note } from "@x/connstr/shared/light";
import { printable, type Colors } from "./terminal.ts";

const COLORS: Record<PartKind, Exclude<keyof Colors, "isColorSupported">> = {
  scheme: "magenta",
  user: "green",
  secret: "red",
  host: "cyan",
  port: "yellow",
  database: "blue",
  key: "bold",
  value: "reset",
  plain: "dim",
};

/** A longer value pushes only its own source to the right. */
const MAX_COLUMN = 40;

export function renderNote({ message, hint }: Note, colors: Colors): string {
  const line = `${colors.yellow("Warning:")} ${printable(message)}`;
  return hint ? `${line}\n  Fix: ${printable(hint)}` : line;
}

export function renderExplanation(
  explanation: Explanation,
  origin: string | undefined,
  colors: Colors,
): string {
  const { dialect, syntax, text, fields, tls, warnings } = explanation;
  const title = colors.bold(`${printable(dialect)} ${NOUNS[syntax]}`);
  // A secret's JSON often comes indented, and its line ends are no part of a value.
  const line = syntax === "json" ? text.replace(/\r?\n\s*/g, " ") : text;
  const parts = highlight(line, { showSecrets: true });
  const rows = fields.map((field) => ({
    ...field,
    name: printable(field.name),
    value: printable(field.value),
  }));
  const width = (key: "name" | "value"): number =>
    Math.min(MAX_COLUMN, Math.max(0, ...rows.map((row) => row[key].length)));
  const [names, values] = [width("name"), width("value")];
  const table = rows.map(({ name, value, source }) => {
    const from = source && colors.dim(source === "default" ? source : `from ${printable(source)}`);
    return `  ${name.padEnd(names)}  ${from ? `${value.padEnd(values)}  ${from}` : value}`;
  });
  const paint = tls?.verified ? colors.green : colors.yellow;
  return [
    `${title}${origin ? `, from ${printable(origin)}` : ""}\n  ${parts.map((part) => colors[COLORS[part.kind]](printable(part.text))).join("")}`,
    table.join("\n"),
    tls ? `TLS: ${paint(tls.mode)}. ${tls.summary}` : `TLS: ${describeNoVerdict(explanation)}.`,
    warnings.map((note) => renderNote(note, colors)).join("\n"),
  ]
    .filter(Boolean)
    .map((block) => block.trimEnd())
    .join("\n\n");
}
