import { defineConfig } from "vitest/config";

// Checks are not named *.test.ts, which keeps these slow installs out of `npm test`.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["src/**/*.check.ts"],
    globalSetup: "src/scratch.ts",
    reporters: "verbose",
    // A missing snapshot is a failure too, unless --update is given.
    update: "none",
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
