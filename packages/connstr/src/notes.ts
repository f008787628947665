import type { Note } from "./explain/types.ts";

export interface Notes {
  notes: Note[];
  /** Adds to `notes`, unless the same was said before. */
  onWarning: (note: Note) => void;
}

/** Gathers warnings as the command prints them: once each, and without a library's `reason`. */
export function gatherNotes(earlier: readonly Note[] = []): Notes {
  const notes: Note[] = [];
  const said = new Set<string>();
  const onWarning = ({ message, hint }: Note): void => {
    if (!said.has(message)) notes.push({ message, hint });
    said.add(message);
  };
  earlier.forEach(onWarning);
  return { notes, onWarning };
}
