/** The first index from `from` that passes `test`, or `to`. All later indexes must pass it too. */
export function firstIndexWhere(
  from: number,
  to: number,
  test: (index: number) => boolean,
): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
