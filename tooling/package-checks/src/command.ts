import { expect } from "vitest";
import type { Consumer } from "./consumer.ts";

/** Runs each subcommand of an installed `connstr`. */
export async function expectWorkingCommand(consumer: Consumer, serverUrl: string): Promise<void> {
  const connstr = (...words: string[]): Promise<string> =>
    consumer.run([consumer.bin("connstr"), ...words]);
  const url = "postgres://app:p#ss@db.example.com/shop";

  expect(await connstr("--version")).toMatch(/^\d+\.\d+\.\d+/);
  expect(await connstr("explain", url)).toContain("verify-full");
  expect(await connstr("convert", "--to", "jdbc", url)).toMatch(/^jdbc:postgresql:.*p%23ss/);
  expect(await connstr("redact", url)).toBe("postgres://app:***@db.example.com/shop\n");
  expect(await connstr("check", serverUrl)).toContain("primary");
  await expect(connstr("check", serverUrl.replace("secret", "wrong"))).rejects.toThrow(
    "password authentication failed",
  );
}
