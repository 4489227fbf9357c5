import { encode } from "fast-png";
import type { Sheet } from "./sheet.ts";

export function sheetAsPng({ width, height, layers }: Sheet): Uint8Array {
  const data = new Uint8Array(width * height);
  layers.forEach(({ boxes }, colour) => {
    for (const [x, y, across, down] of boxes()) {
      for (let row = y; row < y + down; row++) {
        data.fill(colour, row * width + x, row * width + x + across);
      }
    }
  });
  const palette = layers.map(({ colour }) =>
    colour.match(/\w\w/g)!.map((pair) => parseInt(pair, 16))
  );
  return encode({ width, height, data, depth: 8, channels: 1, palette }, { zlib: { level: 6 } });
}
