/** What to do about an option that is none of the `known` ones. */
export function fixForOption(option: string, known: readonly string[]): string {
  if (known.length === 0) return 'remove it, since there are no options';
  const distances = known.map((each) => distance(option.toLowerCase(), each.toLowerCase()));
  return `remove it, or write the nearest known option, "${known[distances.indexOf(Math.min(...distances))]}"`;
}

/** How many insertions and deletions turn `a` into `b`. A replacement counts as both, which favours abbreviations. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(a[i] === b[j] ? row[j]! : 1 + Math.min(row[j + 1]!, next[j]!));
    row = next;
  }
  return row[b.length]!;
}
