import { hex } from "../base/wording.ts";

/** A block comment for C or TypeScript. Nothing in `text` can end it, nest or form a trigraph. */
export function comment(text: string): string {
  const safe = text
    .replace(/(?! )[\p{C}\p{Z}]/gu, (char) => `<U+${hex(char.codePointAt(0)!, 4)}>`)
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, "$& ");
  return `/* ${safe} */`;
}

/** Items with commas, on as few lines as fit. */
export function wrapItems(items: readonly string[], indent = "  ", width = 100): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last]!.length + item.length + 2 <= width) lines[last] += ` ${item},`;
    else lines.push(`${indent}${item},`);
  }
  return lines;
}
