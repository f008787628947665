import { library } from "../../tooling/config/tsup.ts";

export default library(["src/index.ts", "src/pg.ts", "src/postgres.ts", "src/shared.ts"]);
