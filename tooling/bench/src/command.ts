import { fileURLToPath } from "node:url";

/** The built `connstr`. */
export const MAIN = fileURLToPath(
  new URL("dist/main.js", import.meta.resolve("@x/cli/package.json")),
);

/** For `--import`: a process then ends by printing its peak memory, in KiB, to standard error. */
export const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
