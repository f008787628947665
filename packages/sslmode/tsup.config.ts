import { library } from "../../tooling/config/tsup.ts";

export default library([
  "src/index.ts",
  "src/node.ts",
  "src/internal.ts",
  "src/shared.ts",
  "src/shared-node.ts",
]);
