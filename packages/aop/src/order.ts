interface Ordered {
  readonly order?: number | undefined;
}

/** Sorts by ascending `order`, and those without one last. */
export function byOrder(first: Ordered, second: Ordered): number {
  const [a, b] = [first.order ?? Infinity, second.order ?? Infinity];
  return a === b ? 0 : a - b;
}
