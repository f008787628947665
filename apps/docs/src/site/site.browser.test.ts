import { ENGINES } from "@x/engines";
import { readdirSync, readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { KEYWORDS } from "../../../../packages/pg-connection/src/keyword-table.ts";
import { ENTRIES } from "../api/entries.ts";
import { startSite } from "./browser.ts";

const DIST = new URL("../../dist/", import.meta.url);
const read = (path) => readFileSync(new URL(path, DIST), "utf8");
let site;

beforeAll(async () => {
  site = await startSite();
});
afterAll(() => site?.stop());

// VitePress checks neither the sidebar nor the part after a #.
test("every link leads to a page and a heading, and every page has a link", () => {
  const paths = readdirSync(DIST, { recursive: true }).filter((path) => path.endsWith(".html"));
  const pages = new Map(paths.map((path) => [`/${path}`, read(path)]));
  const linked = new Set(["/404.html"]);
  const dead = new Set();
  for (const [path, html] of pages) {
    for (const [, href] of html.matchAll(/<a [^>]*href="([./#][^"]*)"/g)) {
      const { pathname, hash } = new URL(href, `file://${path}`);
      const target = pathname.replace(/\/$/, "/index.html");
      if (target !== path) linked.add(target);
      if (!pages.get(target)?.includes(hash && ` id="${hash.slice(1)}"`)) dead.add(target + hash);
    }
  }
  expect([...dead]).toEqual([]);
  expect([...pages.keys()].filter((path) => !linked.has(path))).toEqual([]);
});

test.each(ENTRIES)("the API reference has every export of $name", async ({ name, page }) => {
  const headings = read(`api/${page}.html`).match(/(?<=<h3 [^>]*>)\w+/g);
  expect(headings).toEqual(expect.arrayContaining(Object.keys(await import(name))));
});

test("the keyword page has a row for each of libpq's keywords", async () => {
  const { page } = await site.visit("/reference/keywords.html");
  const tables = page.locator("table", { has: page.locator('th:text-is("Values")') });
  const listed = await tables.locator("td:first-child").allInnerTexts();
  expect(listed).toHaveLength(50);
  expect(listed.sort()).toEqual(Object.keys(KEYWORDS).sort());
});

test("the settings page has a row for each row of each engine's table", async () => {
  const { page } = await site.visit("/reference/settings.html");
  const listed = await page.locator("td:first-child code").allInnerTexts();
  expect(listed).toEqual(Object.values(ENGINES).flatMap(({ rows }) => Object.keys(rows)));
  expect(await page.locator("main").innerText()).toContain("JDBC: loginTimeout (s)");
});

test("searching for an error code leads to its fix", async () => {
  const { page, faults } = await site.visit("/");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("DEPTH_ZERO_SELF_SIGNED_CERT");
  await page.getByRole("option").first().click();
  await expect.poll(() => page.url()).toContain("/guide/tls-errors.html");
  expect(faults).toEqual([]);
});
