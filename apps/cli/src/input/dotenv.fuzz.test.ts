import { ConnectionStringError } from "@x/uri-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDotenv } from "./dotenv.ts";

const junk = fc.string({
  unit: fc.constantFrom(..."a1:/?#@[]%,=&;{}'\"\\ \né", "%ff"),
  maxLength: 10,
});

test("an .env file gives the whole value or our error, which shows none of it", () => {
  fc.assert(
    fc.property(junk, fc.constantFrom("", '"', "'"), (middle, quote) => {
      const value = `x://u:QQ${middle.replace(/['"\\\n ]/g, "")}ZZ@h`;
      let read;
      try {
        const file = `A=1\r\nexport URL=${quote}${value}${quote} # note`;
        read = readDotenv(file, { name: "URL", label: "File" }).URL;
      } catch (error) {
        expect([error instanceof ConnectionStringError, quote, value.includes("#")]).toEqual([
          true,
          "",
          true,
        ]);
        return void expect(error.message).not.toMatch(/QQ|ZZ/);
      }
      expect(read).toBe(value);
    }),
  );
});
