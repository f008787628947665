import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  root: process.cwd(),
  // Tests import the other packages' source, so they need no build in between.
  ssr: { resolve: { conditions: ["@x/source", "node"] } },
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/*.browser.test.ts"],
    setupFiles: [fileURLToPath(new URL("vitest.setup.ts", import.meta.url))],
    testTimeout: process.env.FUZZ_RUNS ? 0 : 60_000,
    hookTimeout: 120_000,
  },
});
