// The names alone, so that the command can list them without loading any parser.

/** What `convert` writes, in the order that they are offered. */
export const FORMATS = ["uri", "keywords", "jdbc", "env", "json"] as const;

export type Format = (typeof FORMATS)[number];
