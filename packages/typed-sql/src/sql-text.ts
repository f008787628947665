/** What is to stand in place of a range of a text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The range of a text from `start` to `end`, with these edits, which lie in it and are in order. */
export function applyEdits(text: string, edits: Edit[], start = 0, end = text.length): string {
  let result = "";
  let copied = start;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied, end);
}

/** Adds a space where a word touches the edit: `limit@n` must not become the one word `limit$1`. */
export function padded(edit: Edit, text: string): Edit {
  const gap = (neighbour = ""): string => (/[\w$\P{ASCII}]/u.test(neighbour) ? " " : "");
  return { ...edit, text: gap(text[edit.start - 1]) + edit.text + gap(text[edit.end]) };
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
