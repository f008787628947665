import { isatty } from "node:tty";
import { expect, test, vi } from "vitest";
import { runChild } from "./child.ts";

vi.mock("node:tty", () => ({ isatty: vi.fn() }));

test.each([
  ["left to the terminal", true, 128 + 15],
  ["passed on where there is no terminal", false, 128 + 2],
])("Ctrl-C is %s", async (_, isTerminal, status) => {
  isatty.mockReturnValue(isTerminal);
  const running = runChild([process.execPath, "-e", "setTimeout(() => {}, 50_000)"], {});
  // Only our own listeners, since the test runner has some too.
  for (const signal of ["SIGINT", "SIGTERM"]) process.listeners(signal).at(-1)(signal);
  expect(await running).toEqual({ status });
});
