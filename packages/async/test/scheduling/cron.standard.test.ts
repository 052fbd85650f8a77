import { CronExpression } from '@espalier/async/scheduling';

const rows = require('../spring/cron.json') as { cron: string; zone: string; after: string; next: string[] }[];

function times(cron: string, after: string, count: number, zone = 'UTC'): string[] {
  const expression = CronExpression.parse(cron);
  const found: string[] = [];
  for (let time: Date | undefined = new Date(after); found.length < count && (time = expression.next(time, zone));)
    found.push(time.toISOString().replace('.000', ''));
  return found;
}

test('six fields give the times that Spring does', () => {
  expect(rows.map((row) => ({ ...row, next: times(row.cron, row.after, 4, row.zone) }))).toEqual(rows);
});

test.each([
  ['0 0 13 * 5', 'a day that fits either field, as in crontab', ['01-01', '01-08', '01-13']],
  ['0 0 0 13 * 5', 'a day that fits both fields', ['08-13']],
  ['0 0 * * */3', "crontab's week, from Sunday", ['01-02', '01-03', '01-06']],
  ['0 0 0 * * */3', "Spring's week, from Monday", ['01-03', '01-04', '01-07']],
  ['0 0 0 * * FRI-SUN', 'a range that ends on Sunday', ['01-01', '01-02', '01-03', '01-08']],
  ['0 0 0 * * SUN-MON', 'a range that starts on Sunday', ['01-03', '01-04', '01-10']],
  ['0 0 0 * * tue/2', 'a step from a name', ['01-02', '01-05', '01-07']],
  ['0 0 0 L-3 * *', 'days before the last', ['01-28', '02-25', '03-28', '04-27']],
  ['0 0 0 L-30 * *', 'only the months that are long enough', ['01-01', '03-01', '05-01']],
])('%s means %s', (cron, _, days) => {
  expect(times(cron, '2026-12-31T12:00:00Z', days.length)).toEqual(days.map((day) => `2027-${day}T00:00:00Z`));
});

test('an expression that never comes has no next time', () => {
  expect(times('0 0 0 30 2 *', '2027-01-01T00:00:00Z', 1)).toEqual([]);
});

describe('where the clocks change', () => {
  const zone = 'America/New_York';

  test('a daily time that is left out comes at the change', () => {
    expect(times('0 30 2 * * *', '2027-03-13T00:00:00Z', 3, zone)).toEqual([
      '2027-03-13T07:30:00Z',
      '2027-03-14T07:00:00Z',
      '2027-03-15T06:30:00Z',
    ]);
  });

  test('a daily time that is repeated comes once, from wherever one asks', () => {
    expect(times('0 30 1 * * *', '2027-11-07T00:00:00Z', 2, zone)).toEqual([
      '2027-11-07T05:30:00Z',
      '2027-11-08T06:30:00Z',
    ]);
    expect(times('0 30 1 * * *', '2027-11-07T06:10:00Z', 1, zone)).toEqual(['2027-11-08T06:30:00Z']);
  });

  test.each(['2027-03-14T05:00:00Z', '2027-11-07T04:00:00Z'])('an hourly job keeps its pace after %s', (after) => {
    const minutes = times('0 30 * * * *', after, 4, zone).map(
      (time) => (Date.parse(time) - Date.parse(after)) / 60_000,
    );
    expect(minutes).toEqual([30, 90, 150, 210]);
  });

  test.each(['Europe/Berlin', 'America/Santiago', 'Australia/Lord_Howe'])(
    'each day of a year has one run in %s',
    (timeZone) => {
      const day = new Intl.DateTimeFormat('en', { timeZone });
      for (const cron of ['0 0 0 * * *', '0 15 2 * * *', '0 45 23 * * *']) {
        const days = times(cron, '2027-01-01T12:00:00Z', 365, timeZone).map((time) => day.format(new Date(time)));
        expect(new Set(days).size).toBe(365);
        expect(Math.round((Date.parse(days.at(-1)!) - Date.parse(days[0]!)) / 86_400_000)).toBe(364);
      }
    },
  );
});

test.each(['', '* * *', '0 0 0 * * * 2030', '61 * * * * *', '0 0 12:30 * * *', '*/0 * * * * *', '@often'])(
  '%j is refused',
  (text) => expect(() => CronExpression.parse(text)).toThrow(`"${text}" is not a cron expression: `),
);

test.each([
  ['0 0 0 1,L-1 * *', ['01-30', '02-01', '02-27', '03-01']],
  ['0 0 L-3 * MON', ['01-18', '01-25', '01-28', '02-01']],
  ['0 0 0 L-3 * THU', ['01-28', '02-25', '10-28']],
  ['0 0 0 31W * *', ['01-29', '03-31']],
])('%s names these days of 2027', (text, days) => {
  let time = new Date('2027-01-15T00:00Z');
  const next = () => (time = CronExpression.parse(text).next(time, 'UTC')!).toISOString().slice(5, 10);
  expect(days.map(next)).toEqual(days);
});

test.each(['0 12 * * ? *', '0 12 ? * MON *'])("AWS's %s is refused", (text) => {
  expect(() => CronExpression.parse(text)).toThrow('as on AWS');
});
