import type { Report } from "../base/diagnostic.ts";
import type { SourceText } from "../base/source.ts";
import { checkArtLine, isDotOn } from "./art.ts";
import { type Bitmap, BLANK, GLYPH_HEIGHT, GLYPH_WIDTH } from "./bitmap.ts";

/** A drawing of several cells, by row and column. */
export type Picture = readonly (readonly Bitmap[])[];

/** Cuts dots into cells, leaving the rest of the last ones blank. */
export function cutPicture(
  width: number,
  height: number,
  isOn: (x: number, y: number) => boolean,
): Picture {
  const rowAt = (left: number, y: number): number => {
    let row = 0;
    for (let x = left; x < left + GLYPH_WIDTH; x++) {
      const isLit = x < width && y < height && isOn(x, y);
      row = row << 1 | Number(isLit);
    }
    return row;
  };
  const picture: Bitmap[][] = [];
  for (let top = 0; top < height; top += GLYPH_HEIGHT) {
    const cells: Bitmap[] = [];
    for (let left = 0; left < width; left += GLYPH_WIDTH) {
      cells.push(BLANK.map((_, y) => rowAt(left, top + y)));
    }
    picture.push(cells);
  }
  return picture;
}

/** Wide dot art, whose lines must all be as long as the first. */
export function readPictureArt(
  lines: readonly SourceText[],
  what: string,
  report: Report,
): Picture {
  const width = lines[0]?.value.length ?? 0;
  for (const line of lines) checkArtLine(line, width, what, report);
  return cutPicture(width, lines.length, (x, y) => isDotOn(lines[y]!.value[x] ?? "."));
}
