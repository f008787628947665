/** Before any query, a `,` or `;` and then another URL or a password: `,nats://`, `;pwd=`. */
const NEXT_URL_OR_PASSWORD = /^[^?]*[,;] *([\w+]+:\/\/|\w*password=|pwd=)/i;

/**
 * A list of whole URLs, as NATS and Celery take, or `;key=value` pairs, as for SQL Server. Read as
 * one DSN, either would put a password in the wrong field.
 */
export function isLookalike(text: string): boolean {
  // Few DSNs have either mark, and looking for them is much faster than the pattern.
  return (text.includes(",") || text.includes(";")) && NEXT_URL_OR_PASSWORD.test(text);
}

export const LOOKALIKE_HINT = "Pass one driver://host, or use @x/jdbc";
