// A failure's message says what happened. The tables beside this file say why, where that can be told.

/** A row of such a table. The first whose sign fits is taken. */
export interface Cause<Signs> {
  sign: (signs: Signs) => boolean;
  /** Left out where the message has said it. */
  cause?: string;
  /** It must be safe to follow: it never lowers the protection, and never opens a server wider. */
  remedy: string;
}

/** A hint, from the first row that fits. */
export function findHint<Signs>(table: Cause<Signs>[], signs: Signs): string | undefined {
  const row = table.find(({ sign }) => sign(signs));
  return row?.cause ? `${row.cause}. ${row.remedy}` : row?.remedy;
}
