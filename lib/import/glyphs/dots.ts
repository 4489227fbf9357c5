// From an image's pixels to dots: which colour is ink, and how large a dot is.
import { gcd } from "../../base/gcd.ts";
import { backgroundOf, isSameColour, LEAST_CONTRAST } from "./colours.ts";
import { CLEAR, type Image } from "./png.ts";

/** What to do where an image does not tell by itself. */
export interface ImageOptions {
  /** The pixels across one dot. */
  readonly scale?: number;
  /** The colour of a lit dot: `dark`, `light`, or `all` but the background. */
  readonly ink?: string;
}

export interface Dots {
  readonly width: number;
  readonly height: number;
  isOn(x: number, y: number): boolean;
}

/** A dot for each pixel. */
export interface LitPixels extends Dots {
  /** Only its rarity tells the ink from the background. */
  readonly mayBeInverse: boolean;
}

const MID_GREY = 128;

function allButBackground(image: Image): LitPixels {
  const { width, height } = image;
  const background = backgroundOf(image);
  const isOn = (x: number, y: number): boolean => !isSameColour(image, y * width + x, background);
  return { width, height, isOn, mayBeInverse: false };
}

/** Unless transparency or `ink` settles it, ink is taken to be the rarer colour. */
export function litPixelsOf(image: Image, ink: string | undefined): LitPixels {
  if (ink === "all") return allButBackground(image);
  const { width, height, greys } = image;
  const litWhere = (isLit: (grey: number) => boolean, mayBeInverse = false): LitPixels => {
    const isOn = (x: number, y: number): boolean => {
      const grey = greys[y * width + x]!;
      return grey !== CLEAR && isLit(grey);
    };
    return { width, height, isOn, mayBeInverse };
  };
  const opaque = greys.filter((grey) => grey !== CLEAR);
  const darkest = opaque.reduce((a, b) => Math.min(a, b), 255);
  const lightest = opaque.reduce((a, b) => Math.max(a, b), 0);
  const isOneColour = lightest - darkest < LEAST_CONTRAST;
  const middle = isOneColour ? MID_GREY : (darkest + lightest) / 2;
  const isDark = (grey: number): boolean => grey < middle;
  const isLight = (grey: number): boolean => grey >= middle;
  if (ink) return litWhere(ink === "dark" ? isDark : isLight);

  const hasClear = opaque.length < greys.length;
  const isMostlyClear = opaque.length * 2 < greys.length;
  if (isMostlyClear || hasClear && isOneColour) return litWhere(() => true);
  if (isOneColour) return litWhere(isDark);
  const isDarkRarer = opaque.filter(isDark).length * 2 <= opaque.length;
  return litWhere(isDarkRarer ? isDark : isLight, true);
}

/** The side of the largest square of which the image is made. */
export function largestScale({ width, height, isOn }: Dots): number {
  let scale = gcd(width, height);
  for (let y = 0; y < height && scale > 1; y++) {
    for (let x = 0; x < width; x++) {
      if (x > 0 && isOn(x, y) !== isOn(x - 1, y)) scale = gcd(x, scale);
      if (y > 0 && isOn(x, y) !== isOn(x, y - 1)) scale = gcd(y, scale);
    }
  }
  return scale;
}

/** Each dot is the pixel in the middle of its square. */
export function scaledDown({ width, height, isOn }: Dots, scale: number): Dots {
  const middle = Math.floor(scale / 2);
  return {
    width: Math.floor(width / scale),
    height: Math.floor(height / scale),
    isOn: (x, y) => isOn(x * scale + middle, y * scale + middle),
  };
}
