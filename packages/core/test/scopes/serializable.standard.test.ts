import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Component, decodeValue, type Encoded, encodeValue, registerSerializable, SessionScope } from '@espalier/core';
import { failureOf } from '../../../../test/support/index.js';
import { start } from './support.js';

const copy = <T>(value: T) => decodeValue(JSON.parse(JSON.stringify(encodeValue(value))) as Encoded) as T;
/** As a side that has registered none of the classes gets it. */
const copyToStranger = <T>(value: T) =>
  decodeValue(JSON.parse(JSON.stringify(encodeValue(value)).replaceAll('"shop.', '"other.')) as Encoded) as T;

class Money {
  readonly #cents: bigint;
  constructor(cents: bigint) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}
registerSerializable(Money, 'shop.Money', { encode: (money) => money.cents, decode: (cents) => new Money(cents) });

class Line {
  constructor(
    readonly count: number,
    readonly price: Money,
  ) {}
  total() {
    return BigInt(this.count) * this.price.cents;
  }
}
registerSerializable(Line, 'shop.Line');

class SoldOut extends RangeError {
  constructor(readonly sku: string) {
    super('gone');
  }
}
registerSerializable(SoldOut, 'shop.SoldOut');

class Throttled extends Error {
  #seconds: number;
  constructor(seconds: number) {
    super(`wait ${seconds}`);
    this.#seconds = seconds;
  }
  get seconds() {
    return this.#seconds;
  }
  tick() {
    this.#seconds--;
  }
}
registerSerializable(Throttled, 'shop.Throttled', {
  encode: (error) => error.seconds,
  decode: (seconds) => new Throttled(seconds),
});

describe('a registered class', () => {
  test('arrives as an instance, with its fields or its private state', () => {
    const [line] = copy([new Line(2, new Money(3n))]);
    expect(line).toBeInstanceOf(Line);
    expect(line!.total()).toBe(6n);
  });

  test('may extend a built-in one', () => {
    class Path extends Array<string> {}
    expect(() => registerSerializable(Path, 'Path')).toThrow('Array has #private or built-in state');
    registerSerializable(Path, 'Path', { encode: (path) => [...path], decode: (steps) => Path.from(steps) });
    expect(copy(Path.of('a'))).toStrictEqual(Path.of('a'));
  });

  test('of errors keeps its stack, and its getters go on working', () => {
    const original = new Throttled(7);
    const error = copy(original);
    error.tick();
    expect([error.constructor, error.seconds, error.stack]).toEqual([Throttled, 6, original.stack]);
    expect(copy(new SoldOut('pear'))).toMatchObject({ constructor: SoldOut, sku: 'pear' });
  });

  test('of errors covers its subclasses, over several hops', () => {
    class Late extends Throttled {}
    const error = copy(copy(new Late(7)));
    expect(error).toBeInstanceOf(Throttled);
    expect([error.constructor.name, error.seconds]).toEqual(['Late', 7]);
  });

  test('of values does not cover its subclasses, and the refusal names the member', () => {
    class Gift extends Line {
      wrap() {}
    }
    expect(() => encodeValue({ line: new Gift(1, new Money(1n)) }, 'order')).toThrow(
      'order.line is an instance of Gift, which cannot be serialized. A copy would lose its member wrap: use plain data, or registerSerializable().',
    );
  });

  test('is refused by a side that lacks it, unless it is an error or in one', async () => {
    expect(await failureOf(() => copyToStranger(new Money(1n)))).toMatchObject({
      code: 'UNREGISTERED_CLASS',
      message: expect.stringContaining('"other.Money"'),
    });
    const error = copyToStranger(Object.assign(new Throttled(7), { bill: { id: 1, sum: new Money(1n) } }));
    expect(error).not.toBeInstanceOf(Throttled);
    expect([error.constructor.name, error.seconds]).toEqual(['Throttled', 7]);
    expect(error.bill).toEqual({ id: 1, sum: expect.stringContaining('No class is registered') });
  });

  test('is never given a state with notes in it', () => {
    const line = Object.assign(new Line(1, new Money(1n)), { onChange() {} });
    expect(copy(Object.assign(new Error(), { line })).line).toBe(
      '[value.line.onChange is a function, which cannot be serialized.]',
    );
  });

  test('is found by its registered name, whatever the class is called', () => {
    const [one, other] = [
      class t {
        a() {}
      },
      class t {
        b() {}
      },
    ];
    registerSerializable(one, 'one');
    registerSerializable(other, 'other');
    expect(copy([new one(), new other()]).map((value) => value.constructor)).toEqual([one, other]);
    expect(() => registerSerializable(other, 'one')).toThrow('The name "one" is registered for another class');
  });

  test('is read under each of its names, and written under the last', () => {
    class Renamed {}
    registerSerializable(Renamed, 'before');
    const stored = encodeValue(new Renamed());
    registerSerializable(Renamed, 'after');
    expect(decodeValue(stored)).toBeInstanceOf(Renamed);
    expect(encodeValue(new Renamed())).toEqual({ $: 'Instance', is: 'after', v: {} });
  });

  test('gives way to itself when its module is loaded again', () => {
    const load = () => class Reloaded {};
    const [first, second] = [load(), load()];
    for (const type of [first, second]) registerSerializable(type, 'Reloaded');
    expect(copy(new first())).toBeInstanceOf(second);
  });

  test('is known to another copy of the library', () => {
    jest.isolateModules(() => {
      const other = require('@espalier/core') as typeof import('@espalier/core');
      expect(other.decodeValue).not.toBe(decodeValue);
      expect(other.decodeValue(other.encodeValue(new Money(1n)))).toBeInstanceOf(Money);
    });
  });

  test.each([
    ['Money has #private or built-in state', class extends Money {}, 'a', undefined],
    ['takes a class and a name', Line, undefined, undefined],
    ['takes a class and a name', () => {}, 'a', undefined],
    ['takes a class and a name', Object, 'a', undefined],
    ['needs both encode(value) and decode(state)', Line, 'a', { encode() {} }],
  ])('is refused: %s', (message, type, name, form) => {
    expect(() => registerSerializable(type, name!, form as never)).toThrow(message);
  });
});

describe('a stored session opens', () => {
  @Component({ name: 'kept', scope: 'session' })
  class Kept {
    declare nested: unknown;
    declare price: Money;
    declare line: Line;
    declare soldOut: SoldOut;
    declare late: Throttled;
    declare busy: Error & { code: string };
  }

  async function open(fixture: string) {
    const store = new Map([
      ['espalier:session:a', readFileSync(join(__dirname, '../fixtures/stored', fixture), 'utf8')],
    ]);
    await using context = await start([Kept], { scopes: { session: new SessionScope({ store }) } });
    await context.runInScope('session', () => void context.getBean(Kept), { id: 'a' });
    // A second context reads what the first one wrote back.
    await using next = await start([Kept], { scopes: { session: new SessionScope({ store }) } });
    return await next.runInScope('session', () => next.getBean(Kept), { id: 'a' });
  }

  test('with errors that have no class', async () => {
    const kept = await open('session-v1-errors.json');
    expect(kept).toMatchObject({
      declined: { name: 'Declined', details: { at: new Date(5) }, cause: { constructor: TypeError } },
      several: { constructor: AggregateError, errors: [{ constructor: RangeError }, 'text'] },
      aborted: { name: 'AbortError', message: 'stopped' },
      lookalike: { constructor: Error, $: 'Date', class: 'Busy', is: 'Money', state: 1 },
      point: { x: 1, y: 2n },
      tagged: { $: 'Instance', is: 'Money', v: 1 },
    });
    expect(kept.nested).toEqual(new Map([[new Date(5), new Set([[undefined, -0]])]]));
  });

  test('with registered classes', async () => {
    const { price, line, soldOut, late, busy } = await open('session-v1-classes.json');
    expect([price.cents, line.total(), soldOut.constructor, soldOut.sku]).toEqual([1250n, 6n, SoldOut, 'pear']);
    expect([late instanceof Throttled, late.constructor.name, late.seconds]).toEqual([true, 'Late', 7]);
    expect([busy.constructor.name, busy.code]).toEqual(['Busy', 'BUSY']);
  });
});
