import { library } from "../../tooling/config/tsup.ts";

// Each engine is an entry, and so a chunk of its own, which a bundle that needs another can drop.
export default library(["src/index.ts", "src/shapes.ts", "src/*/engine.ts", "src/*/table.ts"]);
