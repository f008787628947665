import type { DefaultTheme } from "vitepress";
import { ENTRIES } from "../api/entries.ts";

/** Titles by path. */
const SECTIONS: Record<string, Record<string, string>> = {
  Guide: {
    "guide/getting-started": "Getting started",
    "guide/install": "Installing from git",
    "guide/sslmode": "Choosing an sslmode",
    "guide/tls-errors": "Solving TLS errors",
    "guide/passwords": "Passwords",
    "guide/other-tools": "Providers and other tools",
    "guide/redaction": "Keeping secrets out of logs",
    "guide/environment": "Environment and files",
    "guide/drivers": "Using it with a driver",
    "guide/run": "Migrations and other programs",
    "guide/failover": "Several hosts",
    "guide/poolers": "Behind PgBouncer",
  },
  Packages: {
    "packages/pg-connection": "@x/pg-connection",
    "packages/driver-options": "@x/driver-options",
    "packages/dsn": "@x/dsn",
    "packages/go": "@x/dsn/go",
    "packages/jdbc": "@x/jdbc",
    "packages/ado": "@x/ado",
    "packages/sslmode": "@x/sslmode",
    "packages/uri-core": "@x/uri-core",
    "packages/typed-sql": "@x/typed-sql",
    "packages/cli": "The connstr command",
  },
  Recipes: {
    "recipes/drizzle": "Drizzle",
    "recipes/knex": "Knex",
    "recipes/kysely": "Kysely",
    "recipes/mikroorm": "MikroORM",
    "recipes/pg-boss": "pg-boss",
    "recipes/pg-promise": "pg-promise",
    "recipes/prisma": "Prisma",
    "recipes/sequelize": "Sequelize",
    "recipes/slonik": "Slonik",
    "recipes/typeorm": "TypeORM",
    "recipes/mysql": "MySQL libraries",
    "recipes/redis": "Sentinel, Cluster and BullMQ",
    "recipes/sql-server": "SQL Server libraries",
    "recipes/rotating-secret": "A rotating secret",
    "recipes/tunnels": "SSH and SOCKS",
    "recipes/opentelemetry": "OpenTelemetry",
    "recipes/loggers": "Loggers and Sentry",
    "recipes/zod": "zod and env validators",
  },
  "Moving from": {
    "moving/pg-connection-string": "pg-connection-string",
    "moving/httpx-dsn-parser": "@httpx/dsn-parser",
    "moving/porkchopsandwich-dsn": "@porkchopsandwich/dsn",
    "moving/connection-string": "connection-string",
  },
  Reference: {
    "reference/keywords": "libpq's keywords",
    "reference/libpq": "Differences from libpq",
    "reference/check": "connstr check",
    "reference/pools": "Pools and clients",
    "reference/driver-options": "Driver options",
    "reference/run": "connstr run",
    "reference/typed-sql": "typed-sql",
    "reference/errors": "Error reasons",
    "reference/redaction": "What redact hides",
    "reference/limits": "Limits",
    "reference/performance": "Performance",
  },
  API: Object.fromEntries(ENTRIES.map(({ name, page }) => [`api/${page}`, name])),
};

export const SIDEBAR: DefaultTheme.SidebarItem[] = Object.entries(SECTIONS).map(
  ([text, pages]) => ({
    text,
    items: Object.entries(pages).map(([path, title]) => ({ text: title, link: `/${path}` })),
  }),
);
