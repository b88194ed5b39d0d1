// Sorting spans, and searching sorted ones.
import type { Span } from "@decant/core";

export function byPosition(left: Span, right: Span): number {
  return left.start - right.start || left.end - right.end;
}

/** The last of the items that starts at the offset or before it. */
export function lastFrom<Item extends Pick<Span, "start">>(items: readonly Item[], offset: number): Item | undefined {
  return items[leadingCount(items, ({ start }) => start <= offset) - 1];
}

/** Of spans that do not overlap each other, those that have a part in another span. */
export function overlapping<Item extends Span>(items: readonly Item[], span: Span): Item[] {
  const first = leadingCount(items, ({ end }) => end <= span.start);
  return items.slice(
    first,
    leadingCount(items, ({ start }) => start < span.end),
  );
}

/** All the items that pass the test must come before all that fail it. */
function leadingCount<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}
