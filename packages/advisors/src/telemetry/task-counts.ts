import type { Counter, Meter, UpDownCounter } from '@opentelemetry/api';

/**
 * The instruments for the counts of executors. Each task moves them as it goes, so contexts that share an executor, or
 * its name, add up, and there is no callback to outlive one.
 */
export class TaskCounts {
  readonly queued: UpDownCounter;
  readonly active: UpDownCounter;
  readonly completed: Counter;
  readonly failed: Counter;
  readonly rejected: Counter;

  constructor(meter: Meter) {
    const named = (count: string, which: string) =>
      [`espalier.executor.${count}`, { unit: '{task}', description: `The tasks that ${which}.` }] as const;
    this.queued = meter.createUpDownCounter(...named('queued', 'wait to start'));
    this.active = meter.createUpDownCounter(...named('active', 'are running'));
    this.completed = meter.createCounter(...named('completed', 'succeeded'));
    this.failed = meter.createCounter(...named('failed', 'threw, rejected or were aborted'));
    this.rejected = meter.createCounter(...named('rejected', 'were refused or discarded'));
  }
}
