import { join } from "node:path";
import { buildSync } from "esbuild";

/** Gzipped bytes that one import adds to a minified browser bundle. */
const BUDGETS = [
  ["uri-core", "parseUrl", 1500],
  ["dsn", "parseDsn", 4000],
  ["sslmode", "resolveSslMode", 4500],
  ["pg-connection", "parseConninfo", 5500],
  ["jdbc", "parseJdbc", 10_000],
];

// Bundled here, since size-limit's own esbuild plugin subtracts an estimate from what it measures.
export default BUDGETS.map(([folder, name, bytes]) => {
  const path = join(import.meta.dirname, "dist", `${name}.js`);
  buildSync({
    stdin: {
      contents: `export { ${name} } from "@x/${folder}"`,
      resolveDir: join(import.meta.dirname, "../../packages", folder),
    },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    outfile: path,
  });
  return { name, path, gzip: true, limit: `${bytes} B` };
});
