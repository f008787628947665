import { ODBC_URL } from "@x/engines/shapes";

/** Calls `read` with the ODBC string in SQLAlchemy's `?odbc_connect=`, or else with the text itself. */
export function unwrapOdbcUrl<Result>(text: string, read: (text: string) => Result): Result {
  const [, encoded] = ODBC_URL.exec(text) ?? [];
  if (!encoded) return read(text);
  try {
    // It is encoded as a form's value is.
    return read(new URLSearchParams(`text=${encoded}`).get("text") ?? "");
  } catch (error) {
    // It counts from the start of the decoded text, which the caller has never seen.
    delete (error as { position?: unknown }).position;
    throw error;
  }
}
