import { decodeValue, type Encoded, encodeValue } from '@espalier/core';
import { seeded, seeds } from '../../../../test/support/index.js';

const refused = expect.objectContaining({ code: 'NOT_SERIALIZABLE' });

test.each<Encoded>([
  { $: 'Date', v: 'garbage' },
  { $: 'Date', v: '2020' },
  { $: 'Date' },
  { $: 'Map' },
  { $: 'Map', v: [[1]] },
  { $: 'Set', v: 'abc' },
  { $: 'bigint', v: '' },
  { $: 'bigint', v: '0x10' },
  { $: 'Buffer', v: '!!!' },
  { $: 'Buffer', v: { length: 20_000_000 } },
  { $: 'Uint16Array', v: 'AA==' },
  { $: 'RegExp', v: [] },
  { $: 'Object', v: 'abc' },
  { $: 'Error', v: 'abc' },
  { $: 'undefined', v: 1 },
  { $: 7 },
])('%j is refused', (damaged) => {
  expect(() => decodeValue(damaged)).toThrow(refused);
});

test.each([
  ['[', ']'],
  ['{"a":', '}'],
  ['{"$":"Set","v":[', ']}'],
])('deep nesting of %s is refused', (open, close) => {
  expect(() => decodeValue(JSON.parse(`${open.repeat(20_000)}0${close.repeat(20_000)}`))).toThrow(refused);
});

test.each<[string, (inner: unknown) => unknown, number]>([
  ['lists', (inner) => [inner], 256],
  ['sets', (inner) => new Set([inner]), 256],
  ['maps', (inner) => new Map([[1, inner]]), 128],
])('the deepest %s that can be written can be read', (_, wrap, depth) => {
  const deepest = Array.from({ length: depth }).reduce(wrap, 0);
  expect(decodeValue(encodeValue(deepest))).toEqual(deepest);
  expect(() => encodeValue(wrap(deepest))).toThrow(refused);
});

test.each(seeds(20))('whatever is read from a damaged value is written back as it was found (seed %i)', (seed) => {
  const random = seeded(seed);
  const values = [
    new Date(0),
    12n,
    Buffer.from('ab'),
    new Map([['k', 1]]),
    new Set([1]),
    new URL('http://a.test/'),
    NaN,
  ];
  const junk: Encoded[] = [
    null,
    0,
    true,
    '',
    '1',
    'AA',
    ' 7',
    '1970-01-01',
    [],
    ['ab'],
    [[1, 2, 3]],
    {},
    { length: 2 },
  ];
  for (let round = 0; round < 50; round++) {
    const damaged = { ...(encodeValue(random.pick(values)) as object), v: random.pick(junk) };
    let read;
    try {
      read = decodeValue(damaged);
    } catch (error) {
      expect(error).toEqual(refused);
      continue;
    }
    expect(encodeValue(read)).toEqual(damaged);
  }
});
