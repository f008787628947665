// Like shared.ts, and apart from it so that a connection does not load redaction's rules.
export { isSecretKey } from "./redact/keys/words.ts";
export { createLogRedactor, findSecrets } from "./redact/redact.ts";
