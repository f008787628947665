import { readElement, readString } from "../values.ts";
import { AFTER_NAME, type Form } from "./form.ts";

/** Elements and attributes. */
export const XML_FORMS: Form[] = [
  {
    name: "XML element with a name",
    example: '<property name="db.password">«hunter2»</property>',
    before: AFTER_NAME,
    after:
      /(?:["'](?: \w+="\w+")?|<\/[\w-]+)>(?: *<(?:[\w-]*value|string)>|(?=[^<]{1,4096}<\/|<!\[CDATA))/y,
    read: readElement,
  },
  {
    name: "XML name and value, on two lines",
    example: "<name>db.password</name>\n<value>«hunter2»</value>",
    before: AFTER_NAME,
    after: /(?:["'](?: \w+="\w+")?|<\/[\w-]+)>\s*$/y,
    nextLine: /<(?:[\w-]*value|string)>|(?<=\s)(?=[^<\s]\S*\s*$)/y,
    read: readElement,
  },
  {
    name: "XML element with a value attribute",
    example: '<password value="«hunter2»"/>',
    before: /(?<=<)/y,
    after: / +value=/y,
    read: readString,
  },
  {
    name: "XML element",
    example: "<password>«hunter2»</password>",
    before: /(?<=<(?:\w+:)?)/y,
    after: /(?: [^<>]{0,256})?(?<!\/)>(?=[^<]{1,4096}<\/|<!\[CDATA)/y,
    read: readElement,
  },
  {
    name: "XML element, on several lines",
    example: "<password>\n  «hunter2»\n</password>",
    before: /(?<=^\s*<)/y,
    after: />\s*$/y,
    nextLine: /(?=[^<\s]\S*\s*$)/y,
    read: readElement,
  },
  {
    name: "XML attribute",
    example: '<Resource username="app" password="«hunter2»"/>',
    before: /(?<=<[\w:.-]+ (?:[^<>]{0,1024}["'] +)?)/y,
    after: /=(?=["'])/y,
    read: readString,
  },
];
