import { baseOf, type Type } from "../database/catalog.ts";
import { Enums } from "./enums.ts";
import type { Helper } from "./runtime.ts";

/** One direction of a conversion: the TypeScript type, and code for the function that converts. */
export interface Conversion {
  type: string;
  code: string;
  helpers: Helper[];
}

export interface Codec {
  read: Conversion;
  write: Conversion;
}

const conversion = (type: string, code: string, ...helpers: Helper[]): Conversion => ({
  type,
  code,
  helpers,
});
const helper = (type: string, name: Helper): Conversion => conversion(type, name, name);

const TEXT: Codec = { read: conversion("string", "String"), write: conversion("string", "String") };

// Dates and times with no zone are not here: a Date is an instant, and would shift them.
const CODECS: [names: string, codec: Codec][] = [
  ["bool", { read: helper("boolean", "$readBoolean"), write: conversion("boolean", "String") }],
  [
    "int2 int4 oid float4 float8",
    { read: conversion("number", "Number"), write: conversion("number", "String") },
  ],
  [
    "int8",
    { read: conversion("bigint", "BigInt"), write: helper("bigint | number", "$writeBigint") },
  ],
  ["numeric", { read: TEXT.read, write: conversion("string | number", "String") }],
  [
    "json jsonb",
    { read: helper("Json", "$readJson"), write: helper("Json | object", "$writeJson") },
  ],
  [
    "bytea",
    { read: helper("Uint8Array", "$readBytes"), write: helper("Uint8Array", "$writeBytes") },
  ],
  ["timestamptz", { read: helper("Date", "$readInstant"), write: helper("Date", "$writeInstant") }],
];

const BUILTIN = new Map(
  CODECS.flatMap(([names, codec]) => names.split(" ").map((name) => [name, codec])),
);

export interface ArrayShape {
  dimensions: number;
  elementsNullable: boolean;
}

/** A type with no codec of its own is a string, in the server's text form. */
export function codecFor(declared: Type, shape: ArrayShape, enums: Enums): Codec {
  const type = baseOf(declared);
  // An array of boxes is parted by semicolons, and stays one text.
  if (type.element?.delimiter === ",") return arrayCodec(type.element, shape, enums);
  if (type.kind === "e") {
    const name = enums.nameOf(type);
    return { read: helper(name, "$readLabel"), write: conversion(name, "String") };
  }
  return (type.builtin && BUILTIN.get(type.name)) || TEXT;
}

function arrayCodec(
  element: Type,
  { dimensions, elementsNullable }: ArrayShape,
  enums: Enums,
): Codec {
  // The elements can be arrays themselves, through a domain. Nothing is inferred about those.
  const nested = baseOf(element).element !== undefined;
  const item = codecFor(
    element,
    { dimensions: element.dimensions || 1, elementsNullable: true },
    enums,
  );
  const depth = nested ? 1 : dimensions;
  const nullable = nested || elementsNullable;
  const wrap = (each: Conversion, name: Helper, modifier: string): Conversion => {
    const { type, code, helpers } = withNull(each, nullable);
    let array = type;
    for (let level = 0; level < depth; level++) {
      const bare = /^\w+$/.test(array) || (array.endsWith("[]") && !modifier);
      array = `${modifier}${bare ? array : `(${array})`}[]`;
    }
    return conversion(array, `${name}(${code}${depth > 1 ? `, ${depth}` : ""})`, name, ...helpers);
  };
  return {
    read: wrap(item.read, "$readArray", ""),
    write: wrap(item.write, "$writeArray", "readonly "),
  };
}

/** Extends a conversion to pass NULL on, or to refuse it. */
export function withNull(inner: Conversion, nullable: boolean): Conversion {
  const { type, code, helpers } = inner;
  if (nullable) return conversion(`${type} | null`, `$orNull(${code})`, "$orNull", ...helpers);
  // Where there is no NULL, null is JSON's own.
  if (code === "$writeJson") return inner;
  return conversion(type, `$notNull(${code})`, "$notNull", ...helpers);
}
