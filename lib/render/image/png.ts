import { encode } from "fast-png";
import type { Sheet } from "./sheet.ts";

/** The red, green and blue of `#rrggbb`. */
function rgbOf(colour: string): number[] {
  return colour.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
}

export function sheetAsPng({ width, height, layers }: Sheet): Uint8Array {
  const data = new Uint8Array(width * height);
  layers.forEach(({ boxes }, paletteIndex) => {
    for (const [left, top, boxWidth, boxHeight] of boxes()) {
      for (let y = top; y < top + boxHeight; y++) {
        const start = y * width + left;
        data.fill(paletteIndex, start, start + boxWidth);
      }
    }
  });
  const palette = layers.map(({ colour }) => rgbOf(colour));
  return encode({ width, height, data, depth: 8, channels: 1, palette }, { zlib: { level: 6 } });
}
