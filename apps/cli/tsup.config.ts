import { library } from "../../tooling/config/tsup.ts";

export default {
  ...library(["src/main.ts"]),
  format: "esm",
  dts: false,
  // Every command needs these few lines, and each file that it loads slows its start.
  noExternal: ["@x/connstr/shared/light"],
};
