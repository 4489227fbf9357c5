const HERTZ: Readonly<Record<string, number>> = { "": 1, k: 1e3, m: 1e6, g: 1e9 };

/** The first frequency in a text, such as `250 kHz`. */
export function findHertz(text: string): number | undefined {
  const match = text.match(/(\d{1,12}(?:\.\d{1,12})?) ?([kmg]?)hz/i);
  if (!match) return undefined;
  const hertz = Number(match[1]) * HERTZ[match[2]!.toLowerCase()]!;
  return hertz > 0 ? hertz : undefined;
}

/** The length of each unit of time. */
export const NANOSECONDS: Readonly<Record<string, number>> = {
  s: 1e9,
  ms: 1e6,
  us: 1e3,
  "µs": 1e3,
  ns: 1,
  ps: 1e-3,
  fs: 1e-6,
};
