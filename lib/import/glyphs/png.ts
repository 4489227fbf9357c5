import { decode, type DecodedPng, hasPngSignature } from "fast-png";
import { Unzlib } from "fflate";
import type { Report } from "../../base/diagnostic.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Place } from "../../base/source.ts";

/** The brightness of each pixel from 0 to 255, or `CLEAR`. */
export interface GreyImage {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int16Array;
}

export const CLEAR = -1;
const SIGNATURE_BYTES = 8;
const NEEDED_CHUNKS = ["IHDR", "PLTE", "tRNS", "IDAT", "IEND"];
const MOST_BYTES_A_PIXEL = 8;

export function isPng(content: string | Uint8Array): content is Uint8Array {
  return typeof content !== "string" && hasPngSignature(content);
}

class Refusal extends Error {}

/** The file without its other chunks, once it is known not to unpack to more than its size says. */
function vetted(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  if (width * height > LIMITS.imagePixels) {
    throw new Refusal(`it is ${width}x${height}, and the limit is ${LIMITS.imagePixels} pixels`);
  }
  if (bytes[28] && bytes[24]! < 8) {
    throw new Refusal("it is interlaced, with few colours\nSave it without interlacing.");
  }
  let sizeLimit = (width + 1) * (height + 7) * MOST_BYTES_A_PIXEL;
  const inflater = new Unzlib(({ length }) => sizeLimit -= length);
  const kept = new Uint8Array(bytes.length);
  kept.set(bytes.subarray(0, SIGNATURE_BYTES));
  let size = SIGNATURE_BYTES;
  for (let at = size, type = ""; type !== "IEND";) {
    const chunk = bytes.subarray(at, at += view.getUint32(at) + 12);
    type = String.fromCharCode(...chunk.subarray(4, 8));
    if (sizeLimit < 0 || (type === "IHDR") !== (size === SIGNATURE_BYTES) || width * height === 0) {
      throw new Error();
    }
    for (let from = 8; type === "IDAT" && from < chunk.length - 4 && sizeLimit >= 0; from += 4096) {
      inflater.push(chunk.subarray(from, Math.min(from + 4096, chunk.length - 4)));
    }
    if (NEEDED_CHUNKS.includes(type)) kept.set(chunk, (size += chunk.length) - chunk.length);
  }
  return kept.subarray(0, size);
}

function toGrey(
  { width, height, data, depth, channels, palette, transparency }: DecodedPng,
): GreyImage {
  const most = 2 ** depth - 1;
  const stride = Math.ceil(width * depth / 8);
  const sample = (x: number, y: number, channel: number): number =>
    depth >= 8
      ? data[(y * width + x) * channels + channel]!
      : data[y * stride + (x * depth >> 3)]! >> 8 - depth - x * depth % 8 & most;
  const greyOf = (r: number, g: number, b: number): number => 0.3 * r + 0.59 * g + 0.11 * b;
  const pixels = new Int16Array(width * height).map((_, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    const first = sample(x, y, 0);
    if (palette && channels === 1) {
      const [r = 0, g = 0, b = 0, alpha = 255] = palette[first] ?? [];
      return alpha < 128 ? CLEAR : greyOf(r, g, b);
    }
    const clear = channels % 2 === 0
      ? sample(x, y, channels - 1) <= most / 2
      : transparency?.every((value, channel) => value === sample(x, y, channel));
    return clear
      ? CLEAR
      : (channels < 3 ? first : greyOf(first, sample(x, y, 1), sample(x, y, 2))) * 255 / most;
  });
  return { width, height, pixels };
}

export function readPng(bytes: Uint8Array, place: Place, report: Report): GreyImage | undefined {
  let png: DecodedPng;
  try {
    png = decode(vetted(bytes), { checkCrc: true });
  } catch (error) {
    const why = error instanceof Refusal ? error.message : "it is damaged or cut short";
    return report.error("image", place, `Cannot read the PNG: ${why}`);
  }
  return toGrey(png);
}
