/** The power of ten of each prefix. */
export const SI_PREFIXES: Readonly<Record<string, number>> = {
  f: -15,
  p: -12,
  n: -9,
  µ: -6,
  m: -3,
  k: 3,
  M: 6,
  G: 9,
};

export function prefixOf(exponent: number): string {
  return Object.keys(SI_PREFIXES).find((prefix) => SI_PREFIXES[prefix] === exponent) ?? "";
}
