import { execFileSync } from 'node:child_process';
import { ApplicationContext, type BeanOptions, type Key, lazy, token } from '@espalier/core';
import pino from 'pino';
import sinon from 'sinon';

class Till {
  #total = 0;
  add(amount: number): number {
    return (this.#total += amount);
  }
}

class Shop {
  constructor(readonly held: unknown) {}
}

const SCOPED = { scope: 'request', scopedProxy: true };

async function standInFor<T>(provides: Key<T>, useFactory: () => T, options: BeanOptions = SCOPED) {
  const context = new ApplicationContext()
    .registerBean({ ...options, provides, useFactory } as never)
    .registerBean({ useClass: Shop, deps: [options.scopedProxy ? provides : lazy(provides)] });
  await context.refresh();
  const inRequest = <R>(run: () => R) => context.runInScope('request', run);
  return { context, inRequest, held: context.getBean(Shop).held as T };
}

describe.each([
  ['lazy, by class', Till, {}],
  ['lazy, by token', token<Till>('Till'), {}],
  ['scoped, by class', Till, SCOPED],
  ['scoped, by token', token<Till>('Till', { callable: false }), SCOPED],
])('a stand-in (%s)', (_, key: Key<Till>, options) => {
  const start = () => standInFor(key, () => new Till(), options);

  test('takes a spy of Jest, time and again', async () => {
    const { held, inRequest } = await start();
    await inRequest(() => {
      for (const total of [1, 3]) {
        const spy = jest.spyOn(held, 'add');
        expect(held.add(1)).toBe(total);
        expect(Reflect.get(held, 'add')).toHaveBeenCalledTimes(1);
        spy.mockRestore();
        expect(held.add(1)).toBe(total + 1);
        expect(jest.isMockFunction(Reflect.get(held, 'add'))).toBe(false);
      }
      expect(Object.keys(held)).toEqual([]);
    });
  });

  test('takes the spies and stubs of sinon', async () => {
    const { held, inRequest, context } = await start();
    await inRequest(() => {
      const spy = sinon.spy(held, 'add');
      expect([held.add(1), spy.callCount]).toEqual([1, 1]);
      spy.restore();
      const stub = sinon.stub(held, 'add').callThrough();
      stub.withArgs(9).returns(-1);
      expect([held.add(9), context.getBean(key).add(9), held.add(1)]).toEqual([-1, -1, 2]);
      stub.restore();
      expect([held.add(9), spy.callCount]).toEqual([11, 1]);
    });
  });

  test('lets a spy be restored after the request', async () => {
    const { held, inRequest } = await start();
    const spy = await inRequest(() => jest.spyOn(held, 'add').mockReturnValue(-1));
    spy.mockRestore();
    const stub = await inRequest(() => sinon.stub(held, 'add'));
    stub.restore();
    expect(await inRequest(() => held.add(2))).toBe(2);
  });

  test('lets a method be wrapped by hand, twice and asynchronously', async () => {
    const { held, inRequest } = await start();
    await inRequest(async () => {
      for (const factor of [2, 5]) {
        const inner = held.add.bind(held);
        Reflect.set(held, 'add', (amount: number) => Promise.resolve(amount * factor).then(inner));
      }
      await expect(held.add(1)).resolves.toBe(10);
    });
  });
});

test("a stand-in takes node:test's mock.method, also where the bean overrides the declared method", () => {
  const program = `
    const { mock } = require('node:test');
    const { ApplicationContext, lazy, token } = require('@espalier/core');
    class Base { add() { return 0; } }
    class Till extends Base { #total = 0; add(amount) { return (this.#total += amount); } }
    for (const provides of [Till, Base, token('Till')]) {
      const shop = { name: 'shop', deps: [lazy(provides)], useFactory: (till) => ({ till }) };
      ApplicationContext.start([{ provides, useFactory: () => new Till() }, shop]).then((context) => {
        const { till } = context.getBean('shop');
        mock.method(till, 'add');
        const spied = [till.add(1), till.add.mock.callCount()];
        mock.reset();
        console.log([...spied, till.add(1), 'mock' in till.add].join());
      });
    }`;
  expect(execFileSync(process.execPath, ['-e', program], { cwd: __dirname, encoding: 'utf8' })).toBe(
    '1,1,2,false\n'.repeat(3),
  );
});

test('a method that one request replaces stays as it was for the next, even if it is kept', async () => {
  const { held, inRequest } = await standInFor(Till, () => new Till());
  const kept = await inRequest(() => {
    held.add = () => -1;
    return held.add.bind(held);
  });
  expect(await inRequest(() => [held.add(1), kept(1)])).toEqual([1, 2]);
  expect(() => (held.add = () => 0)).toThrow('request');
});

test('a stand-in for a class can be constructed and extended', async () => {
  const { held, inRequest } = await standInFor(token<typeof Shop>('Model'), () => Shop);
  await inRequest(() => {
    class Stall extends held {}
    expect(new held(5)).toStrictEqual(new Shop(5));
    expect(new held(5)).toBeInstanceOf(held);
    expect(new Stall(5)).toBeInstanceOf(Stall);
  });
});

test('a constructor that a bean inherits can be used through its stand-in', async () => {
  class Library {
    declare Shop: typeof Shop;
    declare Map: MapConstructor;
  }
  Object.assign(Library.prototype, { Shop, Map });
  const { held } = await standInFor(Library, () => new Library(), {});
  expect(held.Shop).toBe(Shop);
  expect(new held.Map([[1, 2]]).get(1)).toBe(2);
});

describe.each([
  ['lazy', {}],
  ['scoped', SCOPED],
])('a %s stand-in that is keyed by a token', (_, options) => {
  test('is an object, which pino logs, if the token is not callable', async () => {
    const { held, inRequest } = await standInFor(token('User', { callable: false }), () => ({ id: 7 }), options);
    const lines: string[] = [];
    await inRequest(() => pino({}, { write: (line) => void lines.push(line) }).info({ user: held }));
    expect(typeof held).toBe('object');
    expect(JSON.parse(lines[0]!)).toMatchObject({ user: { id: 7 } });
  });

  test('can be called otherwise', async () => {
    const { held, inRequest } = await standInFor(token<() => number>('Clock'), () => () => 7, options);
    expect(await inRequest(held)).toBe(7);
  });
});
