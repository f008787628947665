import { fail, readPasted } from "@x/uri-core/internal";

export type Family = "postgres" | "jdbc" | "dsn";

function familyOf(text: string): Family {
  if (/^jdbc:|^sqlserver:\/\/[^?/]*;/i.test(text)) return "jdbc";
  if (/^(postgres(ql)?|pg|socket)[:+]/i.test(text)) return "postgres";
  if (/^(server|data source|driver|provider) *=[^;]*;/i.test(text)) {
    fail("UNSUPPORTED_SCHEME", "ADO.NET and ODBC strings are not read", "Use the JDBC form");
  }
  return /^[a-z][\w+.-]*:\/\//i.test(text) ? "dsn" : "postgres";
}

/** Which package reads a pasted string, and the string without what was around it. */
export function detect(input: string): { family: Family; text: string } {
  return readPasted(input, "Connection string", (text) => ({ family: familyOf(text), text }));
}
