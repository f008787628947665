/**
 * A key in lower case, without what tools put between its words. In a query, `+` may be a space.
 *
 * @example
 * simplifyKey("Initial+Catalog") === simplifyKey("initial_catalog"); // true
 */
export function simplifyKey(key: string): string {
  return key.toLowerCase().replace(/[\s+_-]/g, "");
}
