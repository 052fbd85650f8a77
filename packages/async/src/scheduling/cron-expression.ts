import { Cron } from 'croner';
import { invalidOption, show } from '../options.js';
import { messageOf } from '../remote/message.js';
import { DAY_MS, offsetsOf } from './zone.js';

const MACROS: Readonly<Record<string, string>> = {
  '@yearly': '0 0 0 1 1 *',
  '@annually': '0 0 0 1 1 *',
  '@monthly': '0 0 0 1 * *',
  '@weekly': '0 0 0 * * 0',
  '@daily': '0 0 0 * * *',
  '@midnight': '0 0 0 * * *',
  '@hourly': '0 0 * * * *',
};

type Fields = [second: string, minute: string, hour: string, day: string, month: string, weekday: string];

interface Alternative {
  /** It is asked in UTC, about the times that a wall clock shows. */
  readonly cron: Cron;
  /** The `n` of a day `L-n`, which croner lacks. */
  readonly daysBeforeLast?: number;
}

const BEFORE_LAST = /^L-([1-9]|[12]\d|30)$/;

/** The times that a cron expression names. */
export class CronExpression {
  readonly #text: string;
  /** A time must fit one of them. */
  readonly #alternatives: Alternative[];
  readonly #isForAnyHour: boolean;

  private constructor(text: string) {
    const fields = (MACROS[text.trim().toLowerCase()] ?? text).trim().toUpperCase().split(/\s+/);
    const isCrontab = fields.length === 5;
    if (isCrontab) fields.unshift('0');
    if (fields.length !== 6) throw new Error('it needs six fields, or five without the seconds');
    const stray = /[^\w*?,/#-]/.exec(fields.join(''));
    if (stray) throw new Error(`it has a stray "${stray[0]}"`);
    if (!isCrontab && (fields[2] === '?' || fields[4] === '?')) {
      throw new Error(
        '"?" is for the two day fields. Six fields begin with the second, and not with the minute as on AWS',
      );
    }
    const [second, minute, hour, day, month, weekday] = fields.map((each) => (each === '?' ? '*' : each)) as Fields;

    this.#text = text;
    this.#isForAnyHour = hour.startsWith('*') || hour === '0-23';
    const cronOf = (days: string, weekdays: string, domAndDow = true) => {
      const pattern = [second, minute, hour, days, month, isCrontab ? weekdays : fromMonday(weekdays)].join(' ');
      return new Cron(pattern, { domAndDow, sloppyRanges: true, utcOffset: 0 });
    };
    // In crontab, a day that fits either of two restricted fields will do.
    const needsBoth = !isCrontab || day.startsWith('*') || weekday.startsWith('*');
    const days = day.split(',');
    const plain = days.filter((each) => !BEFORE_LAST.test(each));
    this.#alternatives = days
      .filter((each) => BEFORE_LAST.test(each))
      .map((each) => ({ cron: cronOf('*', needsBoth ? weekday : '*'), daysBeforeLast: Number(each.slice(2)) }));
    if (plain.length > 0) this.#alternatives.push({ cron: cronOf(plain.join(), weekday, needsBoth) });
    else if (!needsBoth) this.#alternatives.push({ cron: cronOf('*', weekday) });
  }

  /** Reads six fields as Spring does, five as crontab does, or a macro such as `@daily`. It throws for anything else. */
  static parse(text: string): CronExpression {
    if (typeof text !== 'string') throw invalidOption(`A cron expression must be a string, but is ${show(text)}.`);
    try {
      return new CronExpression(text);
    } catch (error) {
      const why = messageOf(error).replace(/^CronPattern: |\.$/g, '');
      throw invalidOption(`${show(text)} is not a cron expression: ${why}.`);
    }
  }

  /**
   * The first time later than `after`, if there is one, in a zone that defaults to that of the process. Where the clocks
   * change, a time at a named hour comes once: the first time if it is repeated, and at the change if it is left out.
   */
  next(after: Date, zone?: string): Date | undefined {
    const from = after?.getTime?.();
    if (!Number.isFinite(from)) throw invalidOption(`next() takes a valid Date, but got ${show(after)}.`);
    const { offsetAt, changeBetween } = offsetsOf(zone);
    // Each round covers a stretch with one offset. It starts a day early, to know what the clocks have already shown.
    let shown = -Infinity;
    for (let start = from - DAY_MS; ;) {
      const offset = offsetAt(start);
      const resume = this.#isForAnyHour || start <= from ? Math.max(from, start - 1) + offset : shown;
      const wall = this.#nextOnWall(this.#isForAnyHour ? resume : Math.max(resume, shown));
      if (wall === undefined) return undefined;
      const time = Math.max(wall - offset, start);
      const change = changeBetween(start, time);
      if (change === undefined) return new Date(time);
      shown = Math.max(change - 1 + offset, shown);
      start = change;
    }
  }

  toString(): string {
    return this.#text;
  }

  #nextOnWall(after: number): number | undefined {
    const times = this.#alternatives.flatMap((each) => nextOf(each, after) ?? []);
    return times.length > 0 ? Math.min(...times) : undefined;
  }
}

function nextOf({ cron, daysBeforeLast }: Alternative, after: number): number | undefined {
  for (;;) {
    const time = cron.nextRun(new Date(after))?.getTime();
    if (time === undefined || !daysBeforeLast) return time;
    const firstOfNext = new Date(time + (daysBeforeLast + 1) * DAY_MS);
    const isSameMonth = new Date(+firstOfNext - DAY_MS).getUTCMonth() === new Date(time).getUTCMonth();
    if (firstOfNext.getUTCDate() === 1 && isSameMonth) return time;
    after = (Math.floor(time / DAY_MS) + 1) * DAY_MS - 1;
  }
}

/** Spring's week runs from Monday, 1, to Sunday, 7, which decides where a step begins and ends. */
function fromMonday(weekdays: string): string {
  return weekdays
    .replace(/(?<=^|,)7-(?!7)/g, '0-')
    .replace(/(?<=^|,)(\*|\w+)\//g, (_, first: string) => `${first === '*' ? 1 : first === 'SUN' ? 7 : first}-7/`);
}
