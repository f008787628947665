import type { Session } from "./login.ts";
import { toServerError } from "./server-error.ts";

/** Notices, notifications and changed parameters may come at any time. */
const ASYNCHRONOUS = "NAS";

/** Runs a query before the driver takes over, and gives the text of its one value. */
export async function queryValue({ wire, greeting }: Session, sql: string): Promise<string> {
  wire.send("Q", `${sql}\0`);
  let value = "";
  for (;;) {
    const { type, body, bytes } = await wire.receive(`TDCZE${ASYNCHRONOUS}`);
    if (type === "Z") return value;
    if (type === "E") throw toServerError(body);
    // The value follows the count of columns and its own length.
    if (type === "D") value = body.toString("utf8", 6);
    // The greeting must still end in its ReadyForQuery.
    if (ASYNCHRONOUS.includes(type)) greeting.splice(-1, 0, bytes);
  }
}
