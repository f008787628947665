import { library } from "../../tooling/config/tsup.ts";

export default library(["src/index.ts", "src/simple.ts", "src/go.ts", "src/shared.ts"]);
