import { appendFile } from "node:fs/promises";
import { library } from "../../tooling/config/tsup.ts";

export default {
  ...library(["src/index.ts", "src/pg.ts", "src/postgres.ts"]),
  // As with pg-connection-string, what `require` gives is `parse` itself.
  onSuccess: () =>
    appendFile("dist/index.cjs", "\nmodule.exports = Object.assign(exports.parse, exports);\n"),
};
