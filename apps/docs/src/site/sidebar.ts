import type { DefaultTheme } from "vitepress";
import { ENTRIES } from "../api/entries.ts";

/** Titles by path. */
const SECTIONS: Record<string, Record<string, string>> = {
  Start: {
    "guide/getting-started": "Getting started",
    "guide/install": "Installing from git",
  },
  Connect: {
    "guide/drivers": "Drivers and ORMs",
    "guide/run": "Migrations and other programs",
    "guide/sslmode": "Choosing an sslmode",
    "guide/tls-errors": "Solving TLS errors",
    "guide/environment": "PG variables and .pgpass",
    "guide/failover": "Several hosts and failover",
    "guide/poolers": "Behind PgBouncer",
  },
  "Strings and secrets": {
    "guide/any-string": "Read any string",
    "guide/passwords": "Passwords",
    "guide/redaction": "Keeping secrets out of logs",
  },
  Packages: {
    "packages/connstr": "@x/connstr",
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
    "reference/errors": "Error reasons",
    "reference/tls": "TLS settings",
    "reference/passwords": "Passwords and pasted text",
    "reference/settings": "Each engine's settings",
    "reference/pools": "Pools and clients",
    "reference/keywords": "libpq's keywords",
    "reference/libpq": "Differences from libpq",
    "reference/other-tools": "Other tools' PostgreSQL strings",
    "reference/driver-options": "Driver options",
    "reference/redaction": "What redact hides",
    "reference/check": "connstr check",
    "reference/run": "connstr run",
    "reference/typed-sql": "typed-sql",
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
