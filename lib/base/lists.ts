export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

// Loops make short lists several times faster than `Array.from` and `fill` do.

/** From 0 up to, but without, `count`. */
export function indices(count: number): number[] {
  const list: number[] = [];
  for (let index = 0; index < count; index++) list.push(index);
  return list;
}

export function repeated<T>(item: T, count: number): T[] {
  const list: T[] = [];
  while (list.length < count) list.push(item);
  return list;
}

/** The first of the items that have the least measure. */
export function minBy<T>(items: readonly T[], measure: (item: T) => number): T | undefined {
  const measures = items.map(measure);
  const least = measures.reduce((a, b) => Math.min(a, b), Infinity);
  return items[measures.indexOf(least)];
}

export function maxBy<T>(items: readonly T[], measure: (item: T) => number): T | undefined {
  return minBy(items, (item) => -measure(item));
}

/** The value of `key`, which `make` gives the first time. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}
