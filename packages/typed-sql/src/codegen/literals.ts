// Users' text, written so that it stays text in the generated file.

/** Characters that an editor or Git could change or hide. */
const FRAGILE = /[^\P{Cc}\n\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;

function escapeFragile(text: string): string {
  return text.replace(
    FRAGILE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function stringLiteral(text: string): string {
  return escapeFragile(JSON.stringify(text));
}

export function templateLiteral(text: string): string {
  return `\`${escapeFragile(text.replace(/[\\`]|\$(?=\{)/g, "\\$&"))}\``;
}

export function docComment(lines: string[]): string[] {
  const safe = lines.map((line) => escapeFragile(line).replaceAll("*/", "*\\/"));
  if (safe.length <= 1) return safe.map((line) => `/** ${line} */`);
  return ["/**", ...safe.map((line) => ` * ${line}`.trimEnd()), " */"];
}
