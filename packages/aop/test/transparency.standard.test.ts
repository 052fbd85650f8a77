import { inspect } from 'node:util';
import { getTargetClass } from '@espalier/aop';
import { Greeter, passThrough, proxyOf, tag } from './support.js';

const audit = Symbol('audit');

class Account extends Greeter {
  #balance = 0;
  owner = 'shop';
  declare note?: string;

  get balance() {
    return this.#balance;
  }
  set balance(amount: number) {
    this.#balance = amount;
  }
  get self() {
    return this;
  }
  deposit(amount: number) {
    this.#balance += amount;
    return this;
  }
  annotate(note: string) {
    this.note = note;
  }
  [audit]() {
    return this.#balance;
  }
  *[Symbol.iterator]() {
    yield this.#balance;
    yield this.#balance;
  }
  async *history() {
    yield await Promise.resolve(this.#balance);
  }
}

describe.each<[string, <T extends object>(target: T) => T]>([
  ['without advice', (target) => proxyOf(target)],
  ['with advice', (target) => proxyOf(target, passThrough, { before() {}, afterReturning() {} })],
  ['around another proxy', (target) => proxyOf(proxyOf(target, passThrough), passThrough)],
])('a proxy %s', (_, wrap) => {
  test('is a separate instance of the class and its superclasses', () => {
    const target = new Account();
    const proxy = wrap(target);
    expect(proxy === target).toBe(false);
    expect([proxy instanceof Account, proxy instanceof Greeter]).toEqual([true, true]);
    expect([proxy.constructor, getTargetClass(proxy)]).toEqual([Account, Account]);
  });

  test('reaches #private state through methods, accessors and symbol methods, synchronously', () => {
    const proxy = wrap(new Account());
    proxy.balance = 5;
    proxy.deposit(2);
    expect([proxy.balance, proxy[audit]()]).toEqual([7, 7]);
  });

  test('runs generators of both kinds', async () => {
    const proxy = wrap(new Account()).deposit(3);
    expect([...proxy]).toEqual([3, 3]);
    expect(await proxy.history().next()).toEqual({ value: 3, done: false });
  });

  test('shares own fields with the target in both directions', () => {
    const target = new Account();
    const proxy = wrap(target);
    proxy.owner = 'bank';
    expect(target.owner).toBe('bank');
    target.owner = 'club';
    expect(Object.entries(proxy)).toEqual([['owner', 'club']]);
  });

  test('shares fields that either side adds later', () => {
    const [first, second] = [new Account(), new Account()];
    const [reader, writer] = [wrap(first), wrap(second)];
    expect(reader.note).toBeUndefined();
    reader.annotate('inside');
    writer.note = 'outside';
    expect([reader.note, second.note]).toEqual(['inside', 'outside']);
  });

  test('serialises and prints as its target, with fields that nobody has read', () => {
    const proxy = wrap(new Account());
    proxy.annotate('late');
    expect(JSON.stringify({ proxy })).toBe('{"proxy":{"owner":"shop","note":"late"}}');
    expect(inspect(proxy)).toBe("Account { owner: 'shop', note: 'late' }");
  });

  test('uses the toJSON of the class', () => {
    class Price {
      #cents = 250;
      toJSON() {
        return this.#cents;
      }
    }
    expect(JSON.stringify(wrap(new Price()))).toBe('250');
  });

  test('returns itself where the target would return the target', () => {
    const proxy = wrap(new Account());
    expect([proxy.deposit(1), proxy.self, proxy.valueOf()].map((each) => each === proxy)).toEqual([true, true, true]);
  });

  test('keeps the internal slots of a built-in superclass', () => {
    class Registry extends Map<string, number> {}
    const proxy = wrap(new Registry());
    expect(proxy.set('a', 1) === proxy).toBe(true);
    expect([proxy.size, [...proxy]]).toEqual([1, [['a', 1]]]);
  });

  test('keeps the name and length of a method, and can be awaited', async () => {
    const proxy = wrap(new Account());
    expect([proxy.deposit.name, proxy.deposit.length]).toEqual(['deposit', 1]);
    expect((await Promise.resolve(proxy)) === proxy).toBe(true);
  });

  test('shows a field that hides a method', () => {
    expect(wrap(Object.assign(new Greeter(), { leave: 'never' })).leave).toBe('never');
  });

  test('refuses a write that the target refuses', () => {
    const proxy = wrap<Account>(Object.freeze(new Account()) as Account);
    expect(() => (proxy.owner = 'bank')).toThrow(/read only/);
    expect(() => (proxy.note = 'new')).toThrow(/note/);
  });
});

describe('the methods of a proxy', () => {
  test('are advised when inherited or named by a symbol', () => {
    const proxy = proxyOf(new Account(), tag('a'));
    expect([proxy.greet(), proxy[audit]()]).toEqual(['a(hi you)', 'a(0)']);
  });

  test('work detached if the constructor bound them', () => {
    const target = new Greeter();
    target.greet = target.greet.bind(target);
    const greet = Reflect.get(proxyOf(target, tag('a')), 'greet');
    expect(greet()).toBe('a(hi you)');
  });

  test('otherwise say that they have lost their object', () => {
    const greet = Reflect.get(proxyOf(new Greeter()), 'greet');
    expect(() => greet()).toThrow('Greeter.greet was called without its object.');
  });
});

describe('an object literal as target', () => {
  const counter = () => ({
    count: 0,
    get double() {
      return this.count * 2;
    },
    add(step: number) {
      return (this.count += step);
    },
    name: () => 'counter',
  });

  test('has its methods and arrow functions advised, and keeps its data', () => {
    const target = counter();
    const proxy = proxyOf(target, tag('a'));
    expect([proxy.add(2), proxy.name(), proxy.double, target.add(1)]).toEqual(['a(2)', 'a(counter)', 4, 3]);
    expect(Object.keys(proxy)).toEqual(Object.keys(target));
    expect(JSON.stringify(proxy)).toBe('{"count":3,"double":6}');
  });

  test('can be destructured', () => {
    const { name } = proxyOf(counter(), tag('a'));
    expect(name()).toBe('a(counter)');
  });

  test('has a replaced method called in place of the old one', () => {
    const target = counter();
    const proxy = proxyOf(target, tag('a'));
    target.name = () => 'other';
    expect(proxy.name()).toBe('a(other)');
  });

  test('has a method that it gained advised by the next proxy', () => {
    const target = counter();
    proxyOf(target);
    expect(proxyOf(Object.assign(target, { extra: () => 1 }), tag('a')).extra()).toBe('a(1)');
  });

  test('keeps a class that it holds constructible', () => {
    expect(new (proxyOf({ Greeter }, tag('a')).Greeter)().greet()).toBe('hi you');
  });

  test('may be frozen, lack a prototype, or be the prototype of the target', () => {
    const literal = { name: () => 'x' };
    const bare = Object.assign(Object.create(null) as object, literal);
    const heirs = [literal, bare].map((parent) => Object.create(parent) as typeof literal);
    const targets = [Object.freeze({ ...literal }), literal, bare, ...heirs];
    expect(targets.map((target) => proxyOf(target, tag('a')).name())).toEqual(targets.map(() => 'a(x)'));
  });
});
