import { defineConfig } from "vitepress";
import { extendMarkdown } from "../src/site/markdown.ts";
import { SIDEBAR } from "../src/site/sidebar.ts";

export default defineConfig({
  title: "connstr",
  description: "Read, write, convert and redact database connection strings",
  srcDir: "pages",
  outDir: "dist",
  head: [["link", { rel: "icon", href: "/icon.svg" }]],
  markdown: { config: extendMarkdown, languageAlias: { cjs: "js" } },
  // The manual's pages are short, and their code needs the width more than they need an outline.
  transformPageData({ relativePath, frontmatter }) {
    frontmatter.aside ??= relativePath.startsWith("api/");
  },
  themeConfig: {
    outline: [2, 3],
    logo: { src: "/icon.svg", alt: "" },
    nav: [
      { text: "Manual", link: "/guide/getting-started", activeMatch: "^/(?!api/|playground).+" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar: SIDEBAR,
    search: { provider: "local" },
  },
  vite: {
    build: { target: "es2022" },
    plugins: [
      // The built site runs the built packages. While writing, their source saves a build.
      {
        name: "source",
        apply: "serve",
        config: () => ({ resolve: { conditions: ["@x/source"] } }),
      },
    ],
  },
});
