/** The first `char` from `from` on, or `limit` if there is none before it. */
export function find(text: string, char: string, from: number, limit: number): number {
  const at = text.indexOf(char, from);
  return at < 0 || at > limit ? limit : at;
}
