import { readArgument, readString } from "../values.ts";
import type { Form } from "./form.ts";

const AFTER_DASHES = /(?<=(?:^|[\s"'[])--?)/y;

/** The long flags of any command. */
export const FLAG_FORMS: Form[] = [
  {
    name: "flag in an array",
    example: '["mongosh", "--password", "«hunter2»"]',
    before: AFTER_DASHES,
    after: /["'], *(?=["'][^-])/y,
    read: readString,
  },
  {
    name: "flag in a list without quotes",
    example: "[mongosh, --password, «hunter2», shop]",
    before: /(?<=(?:\[|, )--)/y,
    after: /, (?=[^\s-]\S*[,\]])/y,
    read: readArgument,
  },
  {
    name: "flag at the end of a line",
    example: "- --password\n- «hunter2»",
    before: AFTER_DASHES,
    after: /(?:["'],?| \\)?$/y,
    nextLine: /(?:- +|(?=["'][^"']*["'],?(?: \\)?$))(?!["']?-)/y,
    read: readArgument,
  },
  {
    name: "flag",
    example: "mongosh --password «hunter2» --host db",
    before: AFTER_DASHES,
    after: / (?=\S)(?!(?:[|&;>\\]+|-\w?|--?[a-z][\w-]*(?:=\S*)?)(?:\s|$))/y,
    read: readArgument,
  },
];
