// Makes the CommonJS types of the package in the working directory require `pg`. Its types have no
// default export there, so an import of one compiles only under esModuleInterop.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

for (const name of readdirSync("dist").filter((file) => file.endsWith(".d.cts"))) {
  const types = readFileSync(`dist/${name}`, "utf8");
  writeFileSync(
    `dist/${name}`,
    types.replace(/^import (\w+) from 'pg';$/m, "import $1 = require('pg');"),
  );
}
