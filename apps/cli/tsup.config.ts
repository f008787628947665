import { library } from "../../tooling/config/tsup.ts";

export default { ...library(["src/main.ts"]), format: "esm", dts: false };
