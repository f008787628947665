import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { bundleResults, EXPECTED, installRootEntries } from "../root-entries.ts";

function findChromium(): string {
  const { CHROMIUM_PATH, PATH = "" } = process.env;
  const path =
    CHROMIUM_PATH ??
    ["chromium", "chromium-browser", "google-chrome"]
      .flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name)))
      .find((candidate) => existsSync(candidate));
  if (!path) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM_PATH");
  return path;
}

test("the root entries run in Chromium", async () => {
  const consumer = await installRootEntries();
  bundleResults(consumer);
  const browser = await chromium.launch({ executablePath: findChromium() });
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const url = `data:text/javascript;base64,${Buffer.from(consumer.read("bundle.mjs")).toString("base64")}`;
  expect(await page.evaluate(`import("${url}").then((module) => module.default)`)).toEqual(
    EXPECTED,
  );
});
