import type { ErrorReport } from "@x/connstr/shared";
import { printable, type Colors } from "./terminal.ts";

export function renderError(
  { reason, message, hint, excerpt, pointer }: ErrorReport,
  colors: Colors,
): string {
  const lines = [`${colors.red(printable(message))} (${reason})`];
  if (excerpt) lines.push(`  ${excerpt}`);
  if (pointer)
    lines.push(
      `  ${" ".repeat(pointer.start)}${colors.red("^".repeat(pointer.end - pointer.start))}`,
    );
  if (hint) lines.push(`Hint: ${printable(hint)}`);
  return lines.join("\n");
}
