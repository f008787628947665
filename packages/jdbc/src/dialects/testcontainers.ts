// `jdbc:tc:image[:tag]:///database` starts a container, and ignores any host that it names. The image and its
// tag are the variant. The rest has the shape that drivers without a dialect share.
import { fail } from "@x/uri-core/shared";
import type { Reader, Writer } from "./dialect.ts";
import { genericWriter, readGeneric } from "./generic.ts";

const FORM = "jdbc:tc:image:tag:///database";

/** With no host, the shared shape counts the slashes as part of a path. */
function withoutSlashes(database = ""): string | undefined {
  return database.replace(/^\/\/\/?/, "") || undefined;
}

export const testcontainersReader: Reader = {
  prefixes: [/^jdbc:tc:/],
  form: FORM,
  read(text, _start, warn) {
    const value = readGeneric(text, "tc", warn);
    if (!value.variant) fail("PARSE_ERROR", "No :// follows the image", `Write ${FORM}`);
    return { ...value, database: withoutSlashes(value.database) };
  },
};

export const testcontainersWriter: Writer = {
  name: "Testcontainers",
  selectMode: () => undefined,
  normalize: (value) => ({ ...value, database: withoutSlashes(value.database) }),
  write(value) {
    const { hosts, database = "" } = value;
    return genericWriter.write(hosts.length > 0 ? value : { ...value, database: `///${database}` });
  },
};
