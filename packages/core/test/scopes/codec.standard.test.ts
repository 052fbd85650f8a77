import { decodeValue, type Encoded, encodeValue } from '@espalier/core';
import fc from 'fast-check';

const copy = (value: unknown) => decodeValue(JSON.parse(JSON.stringify(encodeValue(value))) as Encoded);

test('values come back equal through JSON', () => {
  const values = fc.anything({
    key: fc.constantFrom('$', 'v', 'a', ''),
    withBigInt: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    maxDepth: 3,
  });
  fc.assert(
    fc.property(values, (value) => expect(copy(value)).toEqual(value)),
    { seed: 7, numRuns: 300 },
  );
});

test('__proto__ is only a key', () => {
  const result = copy(JSON.parse('{"__proto__":{"admin":true}}')) as object;
  expect(Object.keys(result)).toEqual(['__proto__']);
  expect('admin' in result).toBe(false);
});

test('an error gets through with a note for a field that cannot', () => {
  const error = Object.assign(new TypeError('bad'), { retry() {} });
  expect(copy(error)).toMatchObject({
    name: 'TypeError',
    stack: error.stack,
    retry: '[value.retry is a function, which cannot be serialized.]',
  });
});

test('an error keeps the errors that it stands for', () => {
  const inner = new RangeError('inner');
  const suppressing = Object.defineProperties(new Error('both'), { error: { value: inner }, suppressed: { value: 1 } });

  expect(copy(suppressing)).toMatchObject({ error: inner, suppressed: 1 });
  expect(copy(new AggregateError([inner]))).toBeInstanceOf(AggregateError);
  expect(copy(new AggregateError([inner]))).toMatchObject({ errors: [inner] });
});

const loop: unknown[] = [];
loop.push(loop);

test.each([
  ['order.a is a function', { a() {} }],
  ['order[0] is a symbol', [Symbol('a')]],
  ['order[0] is a circular reference', loop],
  ['order is an instance of WeakMap', new WeakMap()],
  [
    'order is an instance of Generator',
    (function* () {
      yield 1;
    })(),
  ],
  ['nests deeper than 256 levels', JSON.parse('['.repeat(257) + ']'.repeat(257))],
])('encoding refuses: %s', (message, value) => {
  expect(() => encodeValue(value, 'order')).toThrow(message);
});

test.each([
  ['unknown type "Temporal"', { $: 'Temporal', v: '' }],
  ['serialized number is damaged', { $: 'number', v: 'many' }],
  ['serialized Map is damaged', { $: 'Map', v: 5 }],
])('decoding refuses: %s', (message, encoded) => {
  expect(() => decodeValue(encoded)).toThrow(message);
});
