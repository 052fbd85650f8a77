const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** How long a closed process may linger, to flush its output or to run other handlers, before it is ended. */
const LINGER_MS = 1000;

const closers = new Set<() => Promise<void>>();

/** Calls `close` on SIGTERM or SIGINT, and then ends the process. Returns the function that withdraws it. */
export function onShutdownSignal(close: () => Promise<void>): () => void {
  if (closers.size === 0) for (const signal of SIGNALS) process.on(signal, shutDownAll);
  closers.add(close);
  return () => {
    if (closers.delete(close) && closers.size === 0) stopListening();
  };
}

/** With the listeners gone, a second signal ends the process at once. */
function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, shutDownAll);
}

function shutDownAll(): void {
  stopListening();
  void (async () => {
    // Last to first, which closes children before their parents.
    for (const close of [...closers].reverse()) await close();
    setTimeout(() => process.exit(), LINGER_MS).unref();
  })();
}
