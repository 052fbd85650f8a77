/** A connection that is down fails at each retry. This passes on one error of a kind in a minute. */
export function sparingly(report: (error: Error) => void): (error: Error) => void {
  const seen = new Set<string>();
  let since = -Infinity;
  return (error) => {
    if (Date.now() - since >= 60_000) {
      seen.clear();
      since = Date.now();
    }
    if (seen.has(error.message)) return;
    seen.add(error.message);
    report(error);
  };
}
