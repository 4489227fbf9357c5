// Warns where an image has more colours than lit and unlit.
import type { Place } from "../../base/source.ts";
import { hex } from "../../base/wording.ts";
import type { Warning } from "./found.ts";
import type { Image } from "./png.ts";

/** Colours nearer than this are one colour. */
export const LEAST_CONTRAST = 48;
const CHANNELS = 4;
const ALPHA = 3;

function channelOf({ rgba }: Image, pixel: number, channel: number): number {
  return rgba[pixel * CHANNELS + channel]!;
}

export function isInvisible(image: Image, pixel: number): boolean {
  return channelOf(image, pixel, ALPHA) < LEAST_CONTRAST;
}

export function isSameColour(image: Image, pixel: number, other: number): boolean {
  if (isInvisible(image, pixel) && isInvisible(image, other)) return true;
  for (let channel = 0; channel < CHANNELS; channel++) {
    const difference = channelOf(image, pixel, channel) - channelOf(image, other, channel);
    if (Math.abs(difference) >= LEAST_CONTRAST) return false;
  }
  return true;
}

/** A pixel of the background: a transparent one, or else one of the commonest colour. */
export function backgroundOf(image: Image): number {
  const counts = new Map<number, number>();
  let commonest = 0;
  let most = 0;
  for (let pixel = 0; pixel < image.greys.length; pixel++) {
    if (isInvisible(image, pixel)) return pixel;
    // The top four bits of red, green and blue.
    let shade = 0;
    for (let channel = 0; channel < ALPHA; channel++) {
      shade = shade << 4 | channelOf(image, pixel, channel) >> 4;
    }
    const count = (counts.get(shade) ?? 0) + 1;
    counts.set(shade, count);
    if (count > most) commonest = pixel;
    most = Math.max(most, count);
  }
  return commonest;
}

function describe(image: Image, pixel: number): string {
  if (isInvisible(image, pixel)) return "transparent";
  const digits = [0, 1, 2].map((channel) => hex(channelOf(image, pixel, channel))).join("");
  return channelOf(image, pixel, ALPHA) < 255 ? `translucent #${digits}` : `#${digits}`;
}

/** `isLit` gives undefined for a pixel that is no part of a drawing, such as a grid line. */
export function mergedColours(
  image: Image,
  isLit: (x: number, y: number) => boolean | undefined,
  place: Place,
): Warning[] {
  const firstPixels = new Map<boolean, number>();
  const facts = new Map<boolean, string>();
  for (let pixel = 0; pixel < image.greys.length; pixel++) {
    const lit = isLit(pixel % image.width, Math.floor(pixel / image.width));
    if (lit === undefined || facts.has(lit)) continue;
    const first = firstPixels.get(lit) ?? pixel;
    firstPixels.set(lit, first);
    if (isSameColour(image, pixel, first)) continue;
    const colours = `${describe(image, first)} and ${describe(image, pixel)}`;
    facts.set(lit, `Both ${colours} pixels are taken as ${lit ? "lit" : "unlit"} dots`);
  }
  const hint = "Say which are lit with --ink, or with ink beside file: dark, light, " +
    "or all for every colour but the background.";
  return [...facts.values()].map((fact) => ({ code: "guessed", place, fact, hint }));
}
