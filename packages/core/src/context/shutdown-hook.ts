import { inNextTurn, startTimer } from '../timers.js';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

type Signal = (typeof SIGNALS)[number];

/** Resolves to whether it finished, with nothing given up. */
type Closer = () => Promise<boolean>;

/** How long a closed process may linger, to flush its output or to run other handlers, before it is ended. */
const LINGER_MS = 1000;

/** One Ctrl-C comes from the terminal, and again from each of npm, tsx and the like. A repeat this soon is such an echo. */
const ECHO_MS = 500;

/** How long other listeners get to end the process by a second signal. */
const LAST_WORD_MS = 50;

const closers = new Set<Closer>();

/** Calls `close` on SIGTERM or SIGINT, and then ends the process. Returns the function that withdraws it. */
export function onShutdownSignal(close: Closer): () => void {
  if (closers.size === 0) listen(shutDownAll);
  closers.add(close);
  return () => {
    if (closers.delete(close) && closers.size === 0) stopListening(shutDownAll);
  };
}

function shutDownAll(signal: Signal): void {
  stopListening(shutDownAll);
  awaitSecondSignal(signal);
  void (async () => {
    // Last to first, which closes children before their parents.
    for (const close of [...closers].reverse()) if (!(await close())) process.exitCode ||= 1;
    setTimeout(() => process.exit(), LINGER_MS).unref();
  })();
}

/**
 * A signal that has no listener ends the process even while its event loop is blocked, so this listens only where it
 * must: for an echo, and beside other listeners. One of those may be signal-exit, which kills a process if it is alone.
 */
function awaitSecondSignal(first: Signal): void {
  let echo: Signal | undefined = first;
  const onSignal = (signal: Signal) => {
    if (signal === echo) return;
    stopListening(onSignal);
    process.kill(process.pid, signal);
    startTimer(() => process.exit(128 + process.getBuiltinModule('node:os').constants.signals[signal]), LAST_WORD_MS);
  };
  const leaveToTheSystem = () => {
    for (const signal of SIGNALS)
      if (signal !== echo && process.listenerCount(signal) === 1) process.off(signal, onSignal);
  };
  const endEcho = () => {
    echo = undefined;
    leaveToTheSystem();
  };
  listen(onSignal);
  leaveToTheSystem();
  // A turn later, since an echo that came while the event loop was busy is delivered after the timers.
  startTimer(() => inNextTurn(endEcho), ECHO_MS).unref();
}

function listen(listener: (signal: Signal) => void): void {
  for (const signal of SIGNALS) process.on(signal, listener);
}

function stopListening(listener: (signal: Signal) => void): void {
  for (const signal of SIGNALS) process.off(signal, listener);
}
