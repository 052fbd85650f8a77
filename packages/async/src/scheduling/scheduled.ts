import { type Annotation, annotation } from '@espalier/core';
import { methodsOnly } from '../annotation/methods-only.js';

/**
 * When a method runs: give one of `cron`, `fixedRate` and `fixedDelay`, where `'-'` turns the schedule off.
 * A time is milliseconds, or a text such as `'30s'`. Any text may hold placeholders.
 */
export interface ScheduledOptions {
  /** Six fields as in Spring, five as in crontab, or a macro such as `@daily`. */
  cron?: string | undefined;
  /** The time zone of `cron`, such as `Europe/Paris`. The default is that of the process. */
  zone?: string | undefined;
  /** The time from the start of one run to the start of the next. */
  fixedRate?: number | string | undefined;
  /** The time from the end of one run to the start of the next. */
  fixedDelay?: number | string | undefined;
  /** The time before the first run of `fixedRate` or `fixedDelay`. Alone, it runs the method once. */
  initialDelay?: number | string | undefined;
}

/** Runs a method of a bean on a schedule. A method may have several. */
export const Scheduled: Annotation<ScheduledOptions> = annotation<ScheduledOptions>('Scheduled', {
  id: 'espalier.Scheduled',
  // The last two only so that their refusal can name the class.
  targets: ['method', 'field', 'parameter'],
  carries: [methodsOnly('Scheduled')],
  enabledBy: '@EnableScheduling()',
});
