import { readElement, readString } from "../values.ts";
import { AFTER_NAME, type Form } from "./form.ts";

/** Elements and attributes. */
export const XML_FORMS: Form[] = [
  {
    example: '<property name="db.password">«hunter2»</property>',
    before: AFTER_NAME,
    after:
      /(?:["'](?: \w+="\w+")?|<\/[\w-]+)>(?:\s*<(?:[\w-]*value|string)>|\s*\n\s+(?=[^<\s]\S*\s*$)|(?=[^<\n]{1,4096}<\/|<!\[CDATA))/y,
    wraps: true,
    read: readElement,
  },
  {
    example: '<password value="«hunter2»"/>',
    before: /(?<=<)/y,
    after: / +value=/y,
    read: readString,
  },
  {
    example: "<password>«hunter2»</password>",
    before: /(?<=<(?:\w+:)?)/y,
    after: /(?: [^<>]{0,256})?(?<!\/)>(?=[^<]{1,4096}<\/|<!\[CDATA)/y,
    read: readElement,
  },
  {
    example: "<password>\n  «hunter2»\n</password>",
    before: /(?<=^\s*<)/y,
    after: />\s*\n\s*(?=[^<\s]\S*\s*$)/y,
    wraps: true,
    read: readElement,
  },
  {
    example: '<Resource username="app" password="«hunter2»"/>',
    before: /(?<=<[\w:.-]+ (?:[^<>]{0,1024}["'] +)?)/y,
    after: /=(?=["'])/y,
    read: readString,
  },
];
