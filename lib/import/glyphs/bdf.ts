import type { Report } from "../../base/diagnostic.ts";
import { groupBy } from "../../base/group_by.ts";
import type { Source } from "../../base/source.ts";
import { plural, quote } from "../../base/wording.ts";
import { BLANK, GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import type { FoundGlyph } from "./found.ts";

export function isBdf({ text }: Source): boolean {
  return /^STARTCHAR /m.test(text) && /^BITMAP/m.test(text);
}

function numbersAfter(keyword: string, text: string): number[] {
  return text.match(new RegExp(`^${keyword} +(.*)`, "m"))?.[1]?.trim().split(/ +/).map(Number) ??
    [];
}

/** Turns the font's own codes into characters. */
function decoderFor(head: string): (code: number) => string | undefined {
  const [registry, encoding] = ["REGISTRY", "ENCODING"].map((key) =>
    head.match(`CHARSET_${key} +"(.*)"`)?.[1]
  );
  if (!registry || /10646|unicode/i.test(registry)) {
    return (code) =>
      code >= 0 && code <= 0x10ffff && code % 1 === 0 ? String.fromCodePoint(code) : undefined;
  }
  try {
    const decoder = new TextDecoder(`${registry}-${encoding}`.replace(/^microsoft-/i, ""));
    return (code) => code === (code & 0xff) ? decoder.decode(Uint8Array.of(code)) : undefined;
  } catch {
    return () => undefined;
  }
}

/** Undefined if some of its ink is outside the cell. */
function placeInCell(
  lines: readonly string[],
  [width, height, left, bottom]: number[],
  baseline: number,
): number[] | undefined {
  const rows = [...BLANK];
  for (const [index, digits] of lines.entries()) {
    for (let dot = 0; dot < Math.min(width!, digits.length * 4); dot++) {
      if (!(parseInt(digits[dot >> 2]!, 16) << dot % 4 & 8)) continue;
      const [x, y] = [left! + dot, baseline - bottom! - height! + index];
      if (x < 0 || x >= GLYPH_WIDTH || y < 0 || y >= GLYPH_HEIGHT) return;
      rows[y]! |= 1 << GLYPH_WIDTH - 1 - x;
    }
  }
  return rows;
}

export function readBdf(source: Source, report: Report): FoundGlyph[] {
  const [head, ...blocks] = `\n${source.text}`.split(/\n(?=STARTCHAR )/);
  const [, fontHeight, , fontBottom = -1] = numbersAfter("FONTBOUNDINGBOX", head!);
  const baseline = fontHeight === GLYPH_HEIGHT ? GLYPH_HEIGHT + fontBottom : GLYPH_HEIGHT - 1;
  const charOf = decoderFor(head!);
  const passed: (Omit<FoundGlyph, "rows"> & { why: string })[] = [];
  let next = head!.length;
  const found = blocks.flatMap((block): FoundGlyph[] => {
    const place = source.at(next);
    next += block.length + 1;
    const name = block.match(/^STARTCHAR +(.*)/)![1]!.trim();
    const box = numbersAfter("BBX", block);
    const words = block.split(/^BITMAP/m)[1]?.trim().split(/\s+/) ?? [];
    const lines = words.slice(0, Math.max(0, words.indexOf("ENDCHAR")));
    if (
      box.length !== 4 || !box.every(Number.isInteger) || lines.length !== box[1] ||
      /[^\da-f]/i.test(lines.join(""))
    ) {
      const hint =
        "Expected BBX with four numbers, BITMAP, a line of hex for each row, and ENDCHAR.";
      return report.error("syntax", place, `Cannot read the character ${quote(name)}`, hint) ?? [];
    }
    const rows = placeInCell(lines, box, baseline);
    // Fonts leave blank the letters that they lack.
    if (rows?.some(Boolean)) {
      return [{ name, char: charOf(numbersAfter("ENCODING", block)[0] ?? -1), rows, place }];
    }
    passed.push({ name, place, why: rows ? "blank" : "larger than 5x8" });
    return [];
  });
  for (const [why, all] of groupBy(passed, ({ why }) => why)) {
    const message = `Passed over ${plural(all.length, "character")} as ${why}, the first ${
      quote(all[0]!.name!)
    }`;
    report.warn("skipped", all[0]!.place, message);
  }
  return found;
}
