import { fail } from "@x/uri-core/internal";
import type * as dotenv from "dotenv";
import { createRequire } from "node:module";

/** dotenv is loaded on first use, since it brings Node's crypto along and most runs read no file. */
function parse(text: string): Record<string, string> {
  return (createRequire(import.meta.url)("dotenv") as typeof dotenv).parse(text);
}

/** The variables that bear on a connection. Other programs' names start with PG too. */
const CONNECTION_VARIABLE =
  /^(PG(HOST|PORT|DATABASE|USER|PASS|SERVICE|SYSCONF|OPTIONS|APPNAME|SSL|REQUIRE|CHANNEL|CONNECT|CLIENT|TARGET|LOADBALANCE|GSS|KRB|M(IN|AX)PROTOCOL|TZ|DATESTYLE|GEQO)|SSL_CERT_|NODE_EXTRA_CA_CERTS)/;

/** The variables that the loader cut short, taking the rest of the value for a comment. */
function findCut(text: string, variables: Record<string, string>): string[] {
  // A private-use character stands in for each #, so that the loader shows what it left out.
  const whole = parse(text.replace(/(?<=\S)#/g, "\ue000"));
  return Object.keys(variables).filter((name) =>
    whole[name]?.replaceAll("\ue000", "#").startsWith(`${variables[name]}#`),
  );
}

/** Of an `.env` file as dotenv loads it, the variable `name` and libpq's. Each must be whole. */
export function readDotenv(text: string, name: string, label: string): Record<string, string> {
  const variables = Object.fromEntries(
    Object.entries(parse(text)).filter(([key]) => key === name || CONNECTION_VARIABLE.test(key)),
  );
  if (Object.values(variables).some((value) => value.includes("\ufffd"))) {
    fail("FILE_ERROR", `${label} is not UTF-8`, "Save it as UTF-8");
  }
  const [cut] = findCut(text, variables);
  if (cut) {
    fail(
      "PARSE_ERROR",
      `${label} has a # that cuts ${cut} short, since loaders take the rest for a comment`,
      `Put the value in quotes${cut === name ? ", or write the # as %23" : ""}`,
    );
  }
  return variables;
}
