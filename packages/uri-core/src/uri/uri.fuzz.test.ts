import fc from "fast-check";
import { expect, test } from "vitest";
import * as uri from "../index.ts";

const pieces = [..."aZ1:/?#@[]%.=& \0é", "//", "://", "%2e", "%41", "..", "\ud800"];
const anyText = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 24 });

test("parsing loses nothing", () => {
  fc.assert(fc.property(anyText, (text) => uri.formatUri(uri.parseUri(text)) === text));
});

test("normalizing twice is normalizing once", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const normal = uri.normalizeUri(text);
      expect(uri.normalizeUri(normal)).toBe(normal);
    }),
  );
});

test("what is encoded decodes to itself", () => {
  const text = fc.string({ unit: "grapheme" }).filter((value) => !value.includes("\0"));
  fc.assert(fc.property(text, (value) => uri.percentDecode(uri.percentEncode(value)) === value));
});
