import { library } from "../../tooling/config/tsup.ts";

export default library(["src/index.ts", "src/shared.ts", "src/shared-light.ts"]);
