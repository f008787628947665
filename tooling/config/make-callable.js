// Makes `require` of the package in the working directory give its default export, with the named
// exports as properties, in both code and types. tsup can do that only for a lone default export.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";

const EXPORT_LIST = /^export \{ (.+) \}(?: from (.+))?;$/gm;

/** @type {string[]} */
const members = [];
const declarations = readFileSync("dist/index.d.cts", "utf8").replace(
  EXPORT_LIST,
  (_, /** @type {string} */ list, /** @type {string | undefined} */ from) => {
    // A re-export becomes an import, so that the namespace can export it by its public name.
    members.push(...list.split(", ").map((item) => (from ? item.replace(/.* /, "") : item)));
    return from ? `import { ${list} } from ${from};` : "";
  },
);

const name = members.find((member) => member.endsWith(" as default"))?.split(" ")[0];
if (!name) throw new Error("dist/index.d.cts has no default export");

const namespace = `declare namespace ${name} {\n  export { ${members.join(", ")} };\n}`;
writeFileSync("dist/index.d.cts", `${declarations.trimEnd()}\n\n${namespace}\nexport = ${name};\n`);
appendFileSync("dist/index.cjs", "\nmodule.exports = Object.assign(exports.default, exports);\n");
