// What the other @x packages share. It is not offered to programs, and may change in any release.
export { writeGo } from "./go/from-dsn.ts";
export { readGo } from "./go/read.ts";
export { readGoConnection } from "./go/to-dsn.ts";
