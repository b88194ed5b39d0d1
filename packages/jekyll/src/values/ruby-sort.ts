/**
 * A sorted copy, made by the merge sort that Ruby gets from glibc. Jekyll's comparisons are not always
 * consistent, as where only some documents have a date, and the result then depends on the algorithm.
 */
export function rubySort<Item>(items: readonly Item[], order: (left: Item, right: Item) => number): Item[] {
  if (items.length < 2) return [...items];
  const left = rubySort(items.slice(0, items.length >> 1), order);
  const right = rubySort(items.slice(items.length >> 1), order);
  let [nextLeft, nextRight] = [0, 0];
  return items.map(() => {
    const takesLeft =
      nextRight === right.length ||
      (nextLeft < left.length && order(left[nextLeft] as Item, right[nextRight] as Item) <= 0);
    return (takesLeft ? left[nextLeft++] : right[nextRight++]) as Item;
  });
}
