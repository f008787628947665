import { expect, test } from "vitest";
import { Consumer, tarballOverrides } from "../consumer.ts";
import { pnpm } from "../run.ts";

const ERROR_PARTS = `export const { reason, position } = new api.ConnectionStringError("TOO_LONG", "");`;

/** Values whose types come from a dependency, or are a member of a union. */
const EXPORTS = {
  "@x/dsn": `export const { hosts } = api.parseDsnOrThrow("", { overrides: { port: undefined } });
    export const schema = api.dsnSchema;`,
  "@x/jdbc": `export const { sslMode, hosts } = api.parseJdbc("");`,
  "@x/ado": `export const { sslMode, hosts } = api.parseAdo("");`,
  "@x/sslmode": `export const plan = { ...api.resolveSslMode(new URL("")) };`,
  "@x/pg-connection": `const config = api.createConfig({ host: undefined });
    export const copy = { ...config };
    export const plan = { ...config.tls };
    export const remote = config.endpoints.filter((endpoint) => endpoint.kind === "network");
    export const schema = api.conninfoSchema;`,
};

// pnpm hides a package's dependencies, so a type that only they export cannot be named.
test.each(Object.entries(EXPORTS))("a library on %s can emit its types", async (name, code) => {
  const overrides = tarballOverrides([name]);
  const consumer = new Consumer({ type: "module", dependencies: { [name]: overrides[name] } });
  consumer.write("pnpm-workspace.yaml", JSON.stringify({ overrides }));
  consumer.write("main.ts", [`import * as api from "${name}";`, ERROR_PARTS, code].join("\n"));
  await pnpm(consumer.dir, "install");
  await consumer.compile(["main.ts"], { exactOptionalPropertyTypes: true, declaration: true });
  expect(consumer.read("main.d.ts")).toContain("api.ErrorReason");
});
