import { fail } from "@x/uri-core/internal";
import { parse } from "dotenv";

/** Whether the loader took part of the value for a comment. */
function isCut(text: string, name: string, value: string): boolean {
  // A private-use character stands in for each #, so that the loader shows what it left out.
  const whole = parse(text.replace(/(?<=\S)#/g, "\ue000"))[name]?.replaceAll("\ue000", "#") ?? "";
  return whole.startsWith(`${value}#`);
}

/** The variables of an `.env` file as dotenv loads them. `name` must be there, and whole. */
export function readDotenv(text: string, name: string, label: string): Record<string, string> {
  const variables = parse(text);
  const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
  if (!value)
    fail("FILE_ERROR", `${label} does not set ${name}`, "Name another variable with --var");
  if (value.includes("\ufffd")) fail("FILE_ERROR", `${label} is not UTF-8`, "Save it as UTF-8");
  if (isCut(text, name, value)) {
    fail(
      "PARSE_ERROR",
      `${label} has a # that cuts ${name} short, since loaders take the rest for a comment`,
      "Put the value in quotes, or write the # as %23",
    );
  }
  return variables;
}
