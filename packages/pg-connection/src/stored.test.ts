import { describe, expect, test } from "vitest";
import { createConfig, parseConninfo, resolveConnection, toJson } from "./index.ts";
import samples from "./samples/first-release.json" with { type: "json" };

describe("what the first release wrote opens whole", () => {
  test.each(samples.configs)("JSON %#", ({ json }) => {
    expect(toJson(createConfig(json))).toBe(json);
  });

  test.each(samples.configs.filter(({ uri }) => uri))("$uri", ({ json, uri, keywords }) => {
    const stored = JSON.parse(json);
    for (const text of [uri, keywords]) {
      const config = resolveConnection(text, { env: {}, libpq: stored.libpq });
      // A string for psql never had the extras.
      expect(JSON.parse(toJson(config))).toEqual({ ...stored, extras: {} });
    }
  });

  test.each(samples.records)("$keywords", ({ record, uri, keywords }) => {
    expect([parseConninfo(uri), parseConninfo(keywords)]).toEqual([record, record]);
  });
});
