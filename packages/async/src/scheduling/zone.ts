import { invalidOption, show } from '../options.js';

export const DAY_MS = 86_400_000;

/** No zone changes its clocks and changes them back within this time. */
const STRIDE_MS = 6 * DAY_MS;

/** How far the clocks of a time zone are ahead of UTC. All times are in milliseconds. */
interface Offsets {
  offsetAt(this: void, time: number): number;
  /** The first moment after `start`, up to `end`, that has another offset. */
  changeBetween(this: void, start: number, end: number): number | undefined;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** Without a zone, those of the process. It throws for a zone that is not known. */
export function offsetsOf(zone: string | undefined): Offsets {
  const offsetAt = zone === undefined ? (time: number) => new Date(time).getTimezoneOffset() * -60_000 : readerOf(zone);
  return {
    offsetAt,
    changeBetween(start, end) {
      const offset = offsetAt(start);
      let [before, after] = [start, start];
      while (offsetAt(after) === offset) {
        if (after === end) return undefined;
        [before, after] = [after, Math.min(after + STRIDE_MS, end)];
      }
      while (after - before > 1) {
        const middle = Math.floor((before + after) / 2);
        if (offsetAt(middle) === offset) before = middle;
        else after = middle;
      }
      return after;
    },
  };
}

function readerOf(timeZone: string): (time: number) => number {
  let format = formats.get(timeZone);
  try {
    format ??= new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    throw invalidOption(`${show(timeZone)} is not a time zone, such as "Europe/Paris" or "UTC".`);
  }
  formats.set(timeZone, format);
  return (time) => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(time)) ?? [];
    return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
  };
}
