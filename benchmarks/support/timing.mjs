export function check(holds, what) {
  if (!holds) throw new Error(`Wrong result: ${what}`);
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The nanoseconds for one operation, in the median batch after a warm-up. `batch` does `size` and checks them. */
export async function nanosPerOperation(size, batch, { warmUpMs = 250, measureMs = 250 } = {}) {
  for (const end = performance.now() + warmUpMs; performance.now() < end;) await batch();
  const times = [];
  for (const end = performance.now() + measureMs; performance.now() < end || times.length < 3;) {
    const start = performance.now();
    await batch();
    times.push(performance.now() - start);
  }
  return (median(times) * 1e6) / size;
}
