/** Binary search: the first index below `count` whose key is at least `key`, or `count`. */
export function lowerBound(count: number, key: number, keyAt: (index: number) => number): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (keyAt(middle) < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Binary search: the index whose key is `key`, or -1. */
export function indexOfKey(count: number, key: number, keyAt: (index: number) => number): number {
  const index = lowerBound(count, key, keyAt);
  return index < count && keyAt(index) === key ? index : -1;
}
