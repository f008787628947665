import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, type BrowserContextOptions, type Page } from "playwright-core";
import sirv from "sirv";

export interface Visit {
  page: Page;
  /** The URL and body of each request. */
  requests: string[];
  /** Uncaught errors, errors on the console, and requests to anywhere else. */
  faults: string[];
}

export interface Site {
  visit(path: string, options?: BrowserContextOptions): Promise<Visit>;
  stop(): Promise<void>;
}

function findChromium(): string {
  const { CHROMIUM_PATH, PATH = "" } = process.env;
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    PATH.split(delimiter).map((dir) => join(dir, name)),
  );
  const path = CHROMIUM_PATH ?? candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM_PATH");
  return path;
}

/** Serves the built site on loopback, and starts a Chromium for it. */
export async function startSite(): Promise<Site> {
  const dist = fileURLToPath(new URL("../../dist", import.meta.url));
  if (!existsSync(dist)) throw new Error("The site is not built. Run npm run build");
  const browser = await chromium.launch({ executablePath: findChromium() });
  const server = createServer(sirv(dist));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  async function visit(path: string, options?: BrowserContextOptions): Promise<Visit> {
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await browser.newPage({ baseURL: origin, permissions, ...options });
    const requests: string[] = [];
    const faults: string[] = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.route("**", (route) => {
      const request = route.request();
      requests.push(`${request.url()} ${request.postData() ?? ""}`);
      if (new URL(request.url()).origin === origin) return route.continue();
      faults.push(request.url());
      return route.abort();
    });
    await page.goto(path);
    // Until Vue has taken over the prerendered page, it takes no input.
    await page.waitForFunction("document.getElementById('app').__vue_app__");
    return { page, requests, faults };
  }

  return {
    visit,
    async stop() {
      await browser.close();
      await once(server.close(), "close");
    },
  };
}
