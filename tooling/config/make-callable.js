// Makes `require` of the package in the working directory give its default export, with the named
// exports as properties, in both code and types. tsup can do that only for a lone default export.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";

const EXPORT_LIST = /^export \{ (.+) \}(?: from (.+))?;$/gm;

/** @param {string} item Such as `a as Endpoint`. */
const localName = (item) => item.replace(/.* /, "");

const original = readFileSync("dist/index.d.cts", "utf8");
const imported = [...original.matchAll(/^import \{ (.+) \} from/gm)].flatMap(([, list = ""]) =>
  list.split(", ").map(localName),
);

/** @type {string[]} */
const members = [];
const declarations = original.replace(
  EXPORT_LIST,
  (_, /** @type {string} */ list, /** @type {string | undefined} */ from) => {
    const items = list.split(", ");
    members.push(...(from ? items.map(localName) : items));
    // A re-export becomes an import, so that the namespace can export it by its public name.
    const missing = items.filter((item) => !imported.includes(localName(item)));
    return from && missing[0] ? `import { ${missing.join(", ")} } from ${from};` : "";
  },
);

const name = members.find((member) => member.endsWith(" as default"))?.split(" ")[0];
if (!name) throw new Error("dist/index.d.cts has no default export");

const namespace = `declare namespace ${name} {\n  export { ${members.join(", ")} };\n}`;
writeFileSync("dist/index.d.cts", `${declarations.trimEnd()}\n\n${namespace}\nexport = ${name};\n`);
appendFileSync("dist/index.cjs", "\nmodule.exports = Object.assign(exports.default, exports);\n");
