import { encode } from "fast-png";

/** A PNG of lines of art. `on` and `off` have a value for each channel. */
export function pngOf(lines, { scale = 1, on = [0], off = [255], ...more } = {}) {
  const wide = (items) => [...items].flatMap((item) => Array(scale).fill(item));
  const values = wide(lines).flatMap((line) => wide(line).flatMap((dot) => dot === "#" ? on : off));
  const data = more.depth === 16 ? Uint16Array.from(values) : Uint8Array.from(values);
  const [width, height] = [lines[0].length * scale, lines.length * scale];
  return encode({ width, height, data, channels: on.length, ...more });
}
