const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield`.split(/\s+/),
);

export function isReserved(name: string): boolean {
  return RESERVED.has(name);
}

/** Whether TypeScript takes this unquoted. `$` is left out: it marks the generated helpers. */
export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) && !/[\u{10000}-\u{10FFFF}]/u.test(name);
}

/** `find_team`, `find-team`, `FindTeam` and `FIND_TEAM` all give `findTeam`. */
export function camelCase(name: string): string {
  // macOS hands out file names with their accents split off.
  const parts = name
    .normalize()
    .split(/[\s_.-]+/)
    .filter(Boolean);
  return parts
    .map((part) => (part === part.toUpperCase() ? part.toLowerCase() : part))
    .map((part, index) =>
      index === 0 ? part.charAt(0).toLowerCase() + part.slice(1) : capitalize(part),
    )
    .join("");
}

export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
