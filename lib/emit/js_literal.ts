import { isIdentifier } from "../base/identifiers.ts";
import { wrapItems } from "./comment.ts";

/** A JavaScript string literal with nothing invisible in it. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text)
    .replace(/(?! )[\p{C}\p{Z}]/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
}

export function propertyKey(name: string): string {
  // Written plainly, this one would set the object's prototype.
  if (name === "__proto__") return '["__proto__"]';
  return isIdentifier(name) ? name : stringLiteral(name);
}

/** Plain data as an expression, with each innermost list or object on as few lines as fit. */
export function dataLiteral(value: unknown, indent = ""): string {
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value !== "object" || value === null) return String(value);
  const isList = Array.isArray(value);
  const items = Object.entries(value).filter(([, item]) => item !== undefined).map(([key, item]) =>
    (isList ? "" : `${propertyKey(key)}: `) + dataLiteral(item, `${indent}  `)
  );
  const [open, close] = isList ? ["[", "]"] : ["{ ", " }"];
  const oneLine = open + items.join(", ") + close;
  if (oneLine.length < 80) return oneLine;
  const lines = Object.values(value).some((item) => typeof item === "object")
    ? items.map((item) => `${indent}  ${item},`)
    : wrapItems(items, `${indent}  `);
  return [open.trim(), ...lines, indent + close.trim()].join("\n");
}
