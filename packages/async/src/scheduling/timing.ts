import { Duration, type Environment } from '@espalier/core';
import { invalidOption, refuseUnknown, show } from '../options.js';
import { CronExpression } from './cron-expression.js';
import type { ScheduledOptions } from './scheduled.js';

/** When the runs of a schedule are due, in milliseconds since 1970. `undefined` ends it. */
export interface Timing {
  /** Whether its times are points of the calendar, and so move when the system's clock is set. */
  readonly followsClock: boolean;
  first(now: number): number | undefined;
  /** Asked when the run that was `due` has ended. */
  next(due: number, now: number): number | undefined;
}

const KINDS = ['cron', 'fixedRate', 'fixedDelay'] as const;
const OPTIONS = [...KINDS, 'zone', 'initialDelay'] as const;
const OFF = '-';

const never = () => undefined;

/** Checks the options of a schedule. With `isShared`, every process must arrive at the same times. */
export function timingOf(written: ScheduledOptions, environment: Environment, isShared: boolean): Timing {
  refuseUnknown('@Scheduled', written, OPTIONS);
  const options: ScheduledOptions = Object.fromEntries(
    Object.entries(written)
      .map(([name, value]) => [name, typeof value === 'string' ? environment.resolve(value).trim() : value])
      .filter(([, value]) => value !== undefined && value !== ''),
  );
  const [kind, other] = KINDS.filter((name) => name in options);
  const { cron, zone, initialDelay } = options;
  if (other) throw invalidOption(`It has both ${kind} and ${other}, and takes only one.`);
  if (kind ? options[kind] === OFF : initialDelay === OFF) return { followsClock: false, first: never, next: never };
  if (!kind && initialDelay === undefined) throw invalidOption('It needs cron, fixedRate, fixedDelay or initialDelay.');

  if (cron !== undefined) {
    if (initialDelay !== undefined) throw invalidOption('initialDelay does not go with cron.');
    const expression = CronExpression.parse(cron);
    const first = (now: number) => expression.next(new Date(now), zone)?.getTime();
    if (first(Date.now()) === undefined) throw invalidOption(`${show(cron)} never comes. To turn it off, write "-".`);
    return { followsClock: true, first, next: (due, now) => first(Math.max(due, now)) };
  }

  if (zone !== undefined) throw invalidOption('zone goes only with cron.');
  const delay = duration('initialDelay', initialDelay ?? 0, 0);
  const period = kind && duration(kind, options[kind], 1);
  if (isShared && kind !== 'fixedRate') {
    throw invalidOption(
      `On a queue it needs cron or fixedRate, since ${kind ?? 'initialDelay alone'} gives each process its own times.`,
    );
  }
  const first = (now: number) => now + delay;
  if (!period) return { followsClock: false, first, next: never };
  if (kind === 'fixedDelay') return { followsClock: false, first, next: (_, now) => now + period };

  const onBeat = (due: number, now: number) => due + Math.max(1, Math.ceil((now - due) / period)) * period;
  if (isShared)
    return {
      followsClock: true,
      first: (now) => onBeat(0, now + delay),
      next: (due, now) => onBeat(due - (due % period), Math.max(now, due + 1)),
    };
  // A clock that was set back must not hold up the next run.
  return { followsClock: false, first, next: (due, now) => (now < due - period ? now + period : onBeat(due, now)) };
}

function duration(name: string, value: unknown, least: number): number {
  let ms = value;
  try {
    if (typeof value === 'string') ms = Duration.convert(value);
  } catch {
    // It stays a text, and is refused below.
  }
  // The limit is a century, well within what a Date can hold.
  if (typeof ms === 'number' && ms >= least && ms <= 36_525 * 86_400_000) return Math.round(ms);
  throw invalidOption(`${name} must be a time from ${least} ms to a century, such as "30s", but is ${show(value)}.`);
}
