import { library } from "../../tooling/config/tsup.ts";

export default library(["src/mysql.ts", "src/redis.ts", "src/mssql.ts"]);
