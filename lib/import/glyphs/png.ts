import { decode, type DecodedPng, hasPngSignature } from "fast-png";
import { Unzlib } from "fflate";
import type { Report } from "../../base/diagnostic.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Place } from "../../base/source.ts";

export interface Image {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha of each pixel in turn, from 0 to 255. */
  readonly rgba: Uint8Array;
  /** The brightness of each pixel from 0 to 255, or `CLEAR` if it is at least half transparent. */
  readonly greys: Int16Array;
}

interface Header {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly isInterlaced: boolean;
}

interface Chunk {
  readonly type: string;
  /** With its length, type and checksum. */
  readonly whole: Uint8Array;
  readonly data: Uint8Array;
}

export const CLEAR = -1;
const SIGNATURE_BYTES = 8;
const CHUNK_FRAME_BYTES = 12;
const NEEDED_CHUNKS = ["IHDR", "PLTE", "tRNS", "IDAT", "IEND"];
const MOST_BYTES_A_PIXEL = 8;
const INFLATE_STEP_BYTES = 4096;
const DAMAGED = "it is damaged or cut short";

export function isPng(content: string | Uint8Array): content is Uint8Array {
  return typeof content !== "string" && hasPngSignature(content);
}

class Refusal extends Error {}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function headerOf(bytes: Uint8Array): Header {
  const view = viewOf(bytes);
  return {
    width: view.getUint32(16),
    height: view.getUint32(20),
    depth: view.getUint8(24),
    isInterlaced: view.getUint8(28) !== 0,
  };
}

function checkHeader({ width, height, depth, isInterlaced }: Header): void {
  if (width * height > LIMITS.imagePixels) {
    throw new Refusal(`it is ${width}x${height}, and the limit is ${LIMITS.imagePixels} pixels`);
  }
  if (isInterlaced && depth < 8) {
    throw new Refusal("it is interlaced, with few colours\nSave it without interlacing.");
  }
  if (width * height === 0) throw new Refusal(DAMAGED);
}

function* chunksOf(bytes: Uint8Array): Generator<Chunk> {
  const view = viewOf(bytes);
  let at = SIGNATURE_BYTES;
  while (true) {
    const end = at + view.getUint32(at) + CHUNK_FRAME_BYTES;
    const whole = bytes.subarray(at, end);
    const type = String.fromCharCode(...whole.subarray(4, 8));
    const isFirst = at === SIGNATURE_BYTES;
    if (isFirst !== (type === "IHDR")) throw new Refusal(DAMAGED);
    yield { type, whole, data: whole.subarray(8, -4) };
    if (type === "IEND") return;
    at = end;
  }
}

/** A small file can unpack to gigabytes, so this counts the bytes and keeps none. */
function checkUnpackedSize(bytes: Uint8Array, { width, height }: Header): void {
  let bytesLeft = (width + 1) * (height + 7) * MOST_BYTES_A_PIXEL;
  const inflater = new Unzlib(({ length }) => bytesLeft -= length);
  for (const { type, data } of chunksOf(bytes)) {
    if (type !== "IDAT") continue;
    for (let from = 0; from < data.length; from += INFLATE_STEP_BYTES) {
      inflater.push(data.subarray(from, from + INFLATE_STEP_BYTES));
      if (bytesLeft < 0) throw new Refusal(DAMAGED);
    }
  }
}

/** The decoder would unpack some other chunks too, with no bound. */
function withNeededChunksOnly(bytes: Uint8Array): Uint8Array {
  const kept = new Uint8Array(bytes.length);
  kept.set(bytes.subarray(0, SIGNATURE_BYTES));
  let size = SIGNATURE_BYTES;
  for (const { type, whole } of chunksOf(bytes)) {
    if (!NEEDED_CHUNKS.includes(type)) continue;
    kept.set(whole, size);
    size += whole.length;
  }
  return kept.subarray(0, size);
}

/** The value of each channel of a pixel. Below 8 bits, several pixels share a byte. */
function samplesAt({ width, data, depth, channels }: DecodedPng, pixel: number): number[] {
  if (depth >= 8) {
    const samples: number[] = [];
    for (let at = pixel * channels; samples.length < channels; at++) samples.push(data[at]!);
    return samples;
  }
  const rowStart = Math.floor(pixel / width) * Math.ceil(width * depth / 8);
  const bit = pixel % width * depth;
  const byte = data[rowStart + (bit >> 3)]!;
  const shift = 8 - depth - bit % 8;
  return [(byte >> shift) % 2 ** depth];
}

/** Red, green, blue and alpha, from 0 to `full`. */
function colourOf(samples: readonly number[], full: number, png: DecodedPng): number[] {
  const first = samples[0]!;
  if (hasPalette(png)) {
    const [red = 0, green = 0, blue = 0, alpha = full] = png.palette![first] ?? [];
    return [red, green, blue, alpha];
  }
  const isKeyedOut = png.transparency?.every((value, channel) => value === samples[channel]);
  let alpha = isKeyedOut ? 0 : full;
  if (png.channels % 2 === 0) alpha = samples.at(-1)!;
  if (png.channels < 3) return [first, first, first, alpha];
  return [first, samples[1]!, samples[2]!, alpha];
}

function brightnessOf(red: number, green: number, blue: number): number {
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

function hasPalette({ palette, channels }: DecodedPng): boolean {
  return palette !== undefined && channels === 1;
}

function imageOf(png: DecodedPng): Image {
  const { width, height } = png;
  const full = hasPalette(png) ? 255 : 2 ** png.depth - 1;
  const isGreyscale = png.channels < 3 && !hasPalette(png);
  const rgba = new Uint8Array(width * height * 4);
  const greys = new Int16Array(width * height);
  for (let pixel = 0; pixel < greys.length; pixel++) {
    const colour = colourOf(samplesAt(png, pixel), full, png);
    for (let i = 0; i < 4; i++) rgba[pixel * 4 + i] = colour[i]! * 255 / full;
    const [red = 0, green = 0, blue = 0, alpha = 0] = colour;
    const brightness = isGreyscale ? red : brightnessOf(red, green, blue);
    greys[pixel] = alpha <= full / 2 ? CLEAR : brightness * 255 / full;
  }
  return { width, height, rgba, greys };
}

export function readPng(bytes: Uint8Array, place: Place, report: Report): Image | undefined {
  let png: DecodedPng;
  try {
    const header = headerOf(bytes);
    checkHeader(header);
    checkUnpackedSize(bytes, header);
    png = decode(withNeededChunksOnly(bytes), { checkCrc: true });
  } catch (error) {
    const why = error instanceof Refusal ? error.message : DAMAGED;
    report.error("image", place, `Cannot read the PNG: ${why}`);
    return;
  }
  return imageOf(png);
}
