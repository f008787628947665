import { expect, test } from "vitest";
import { hasSign } from "./signs.ts";

test.each([
  '{"msg":"signed in","email":"ann@example.com","author":"ann","path":"/auth/login"}',
  '{"key":"k1","sort_key":"a","prompt_tokens":12,"token_type":"Bearer"}',
  "sent to ann@example.com from=<ops@example.com>",
  "GET https://example.com:8443/a passed",
])("the cheap pass skips %s", (line) => expect(hasSign(line)).toBe(false));
