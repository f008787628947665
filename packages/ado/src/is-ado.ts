import { isAdo as hasShape } from "@x/engines";

/**
 * Whether a text has the shape of an ADO.NET or ODBC string, and not of a URL or of libpq's
 * keywords. It never throws. `parseAdo` may still refuse the text, and then says why.
 *
 * @example
 * isAdo("Host=db.example.com;Username=app"); // true
 * isAdo("host=db.example.com user=app"); // false
 */
export function isAdo(text: string): boolean {
  return hasShape(text);
}
