import { library } from "../../tooling/config/tsup.ts";

export default library([
  "src/index.ts",
  "src/error.ts",
  "src/internal.ts",
  "src/shared.ts",
  "src/shared-redact.ts",
]);
