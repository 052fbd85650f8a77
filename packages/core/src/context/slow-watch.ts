import type { Logger } from '../logger.js';
import { forNobody } from '../nobody.js';
import { startTimer, type Timer } from '../timers.js';
import { logWarning } from '../warnings.js';
import type { Container } from './container.js';

export const DEFAULT_SLOW_MS = 10_000;

const LONGEST_MS = 86_400_000;

/** Logs what is being waited for once it has taken so long, and each time that this has doubled. It returns its end. */
export function watchSlow(
  stage: 'startup' | 'close',
  afterMs: number,
  logger: Logger,
  awaited: () => string | undefined,
): () => void {
  let timer: Timer | undefined;
  const look = (elapsed: number) => {
    const what = elapsed > 0 && awaited();
    const message = `The ${stage} has taken ${elapsed} ms so far, and is waiting for ${what}.`;
    if (what && stage === 'startup') logWarning(logger, 'SLOW_STARTUP', message);
    else if (what) logWarning(logger, 'SLOW_CLOSE', message);
    const pause = elapsed || afterMs;
    if (pause < LONGEST_MS) timer = startTimer(() => look(elapsed + pause), pause).unref();
  };
  forNobody(() => look(0));
  return () => timer?.close();
}

/** The beans whose own factory or hook has not finished, as opposed to those that wait for these. */
export function describeCreations({ runner }: Container): string | undefined {
  const slow = [...runner.waiting].filter(({ awaited }) => !awaited?.some((other) => !other.settled));
  return slow.length > 0 ? `creating ${slow.map(({ draft }) => draft.node.name).join(', ')}` : undefined;
}
