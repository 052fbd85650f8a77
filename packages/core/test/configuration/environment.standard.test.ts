import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { ApplicationContext, Duration, listOf, type ValueType } from '@espalier/core';
import { failureOf } from '../../../../test/support/index.js';

type Properties = Record<string, unknown>;
const environmentOf = (properties: Properties | Properties[], env = {}) =>
  new ApplicationContext({ properties, env }).environment;

describe('placeholders', () => {
  const rows = JSON.parse(readFileSync(join(__dirname, '../spring/placeholders.json'), 'utf8')) as {
    template: string;
    value?: string;
    error?: string;
  }[];
  const recorded = environmentOf({
    host: 'db',
    port: '5432',
    url: 'pg://${host}:${port}',
    which: 'port',
    empty: '',
    loop: '${loop}',
  });

  test.each(rows.filter((row) => !row.error))('$template resolves as in Spring', ({ template, value }) => {
    expect(recorded.resolve(template)).toBe(value);
  });

  test.each(rows.filter((row) => row.error))('$template fails as in Spring', async ({ template, error }) => {
    expect((await failureOf(() => recorded.resolve(template))).code).toBe(`${error!.toUpperCase()}_PLACEHOLDER`);
  });

  test('an escaped or unclosed placeholder stands for itself', () => {
    expect(recorded.resolve('\\${host} ${host} ${host')).toBe('${host} db ${host');
  });

  const doubling = (seed: string) =>
    Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`k${n}`, n ? `\${k${n - 1}}\${k${n - 1}}` : seed]));
  test.each([
    ['nest deeper than 64', {}, '${x:'.repeat(100) + '}'.repeat(100)],
    ['more than 1048576 characters', doubling('x'.repeat(5000)), '${k29}'],
    ['more than 10000 lookups', doubling(''), '${k29}'],
    ['a key of more than 1024', { long: 'x'.repeat(2000) }, '${${long}:}'],
  ])('refuses at the limit: %s', (message, properties, template) => {
    expect(() => environmentOf(properties).resolve(template)).toThrow(message);
  });
});

describe('sources', () => {
  test('later sources win, and variables win over all in any spelling', () => {
    const environment = environmentOf(
      [
        { a: 1, b: 1, 'db.pool-size': 1 },
        { b: 2, db: { poolSize: 2 } },
      ],
      { DB_POOL_SIZE: '3' },
    );
    expect(['a', 'b', 'db.pool-size', 'db.poolSize', 'c'].map((key) => environment.get(key))).toEqual([
      '1',
      '2',
      '3',
      '3',
      undefined,
    ]);
  });

  test('a list is replaced whole, and its items keep their commas', () => {
    expect(environmentOf([{ a: [1, 2, 3] }, { a: ['x,y'], b: '${a}' }]).get('b', Array)).toEqual(['x,y']);
  });

  test('a value that has no text is refused', () => {
    expect(() => environmentOf({ a: new Map() })).toThrow('Property "a" (from the properties option) has no text.');
  });
});

describe('conversion', () => {
  test.each<[string, ValueType, unknown]>([
    [' 8080 ', Number, 8080],
    ['-1.5e2', Number, -150],
    ['off', Boolean, false],
    ['TRUE', Boolean, true],
    ['9007199254740993', BigInt, 9007199254740993n],
    ['a, b', Array, ['a', 'b']],
    ['', Array, []],
    ['1,2', listOf(Number), [1, 2]],
    ['pg://db/x', URL, new URL('pg://db/x')],
    ['2030-01-31 10:00', Date, new Date('2030-01-31T10:00Z')],
    ['1h 30m', Duration, 5_400_000],
    ['PT15M', Duration, 900_000],
    ['1.1s', Duration, 1100],
    ['250', Duration, 250],
  ])('reads %j', (text, type, expected) => {
    expect(environmentOf({ a: text }).get('a', type)).toEqual(expected);
  });

  test.each<[string, ValueType]>([
    ['8o80', Number],
    ['', Number],
    ['1e999', Number],
    ['9007199254740993', Number],
    ['0xffffffffffffffff', Number],
    ['nope', Boolean],
    ['', Boolean],
    ['', BigInt],
    ['/path', URL],
    ['2030-02-30', Date],
    ['5 parsecs', Duration],
    ['', Duration],
  ])('refuses %j with key and source', (text, type) => {
    expect(() => environmentOf({}, { A_B: text }).get('a.b', type)).toThrow(
      `Property "a.b" (from the environment) is "${text}", which is not a`,
    );
  });

  test.each(['${port}', '${${which}}', '${absent:${port}}'])(
    '%s blames the key that holds the bad text',
    (template) => {
      expect(() => environmentOf({ port: '8o80', which: 'port' }).resolve(template, Number)).toThrow(
        'Property "port" (from the properties option) is "8o80", which is not a number.',
      );
    },
  );

  test('a class converts once it has a converter, whose error is passed on', () => {
    const environment = environmentOf({ good: 'a+', bad: '(' });
    expect(() => environment.get('good', RegExp)).toThrow(
      'Property "good" (from the properties option) cannot be converted to RegExp.',
    );
    environment.addConverter(RegExp, { description: 'a pattern', convert: (text) => new RegExp(text) });
    expect(environment.get('good', listOf(RegExp))).toEqual([/a+/]);
    expect(() => environment.get('bad', RegExp)).toThrow('which is not a pattern: ');
    expect(() => environment.get('good', 'number' as never)).toThrow('must be a class such as Number');
  });
});

test.each<[Properties, string]>([
  [{ 'db.password': 'hunter2' }, '${db.password}'],
  [{ apiKey: 'hunter2', a: 'x${apiKey}' }, '${a}'],
  [{ token: 'hunter2' }, '${${token}}'],
  [{ secret: 'a${hunter2}' }, '${secret}'],
  [{ url: 'pg://me:hunter2,x@db' }, '${url}'],
  [{ connection: 'Server=db;Password=hunter2' }, '${connection}'],
  [{}, '${db.password:hunter2}'],
])('an error never shows the secret in %j', async (properties, template) => {
  const quoting = {
    convert(text: string) {
      throw new Error(`Bad: ${text}`);
    },
  };
  for (const type of [Number, listOf(Number), quoting]) {
    const error = await failureOf(() => environmentOf(properties).resolve(template, type));
    expect(error.code).toMatch(/PROPERTY|PLACEHOLDER/);
    expect(inspect(error)).not.toContain('hunter2');
  }
});
