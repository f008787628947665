import type { Client, Connection, FieldDef, Submittable } from "pg";
import type { Description } from "./session.ts";

/** Sends Parse and Describe. There is no Bind and no Execute, so the statement cannot run. */
export function describe(client: Client, text: string): Promise<Description> {
  return new Promise((resolve, reject) => {
    const description: Description = { parameters: [], columns: [] };
    const onParameters = (message: { dataTypeIDs: number[] }): void => {
      description.parameters = message.dataTypeIDs.map((oid) => oid >>> 0);
    };
    client.query({
      submit(connection: Connection) {
        // pg has no handler for this message, so it is taken from the connection.
        connection.once("parameterDescription", onParameters);
        connection.stream.cork();
        connection.parse({ name: "", text, types: [] }, true);
        connection.describe({ type: "S", name: "" }, true);
        connection.sync();
        connection.stream.uncork();
      },
      handleRowDescription({ fields }: { fields: FieldDef[] }) {
        description.columns = fields.map(({ name, dataTypeID }) => ({ name, type: dataTypeID }));
      },
      handleError(error: Error, connection: Connection) {
        connection.off("parameterDescription", onParameters);
        reject(error);
      },
      handleReadyForQuery: () => resolve(description),
    } as Submittable);
  });
}
