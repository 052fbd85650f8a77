import {
  AdviceMode,
  currentProxy,
  DefaultPointcutAdvisor,
  getAdvised,
  getTargetClass,
  IntroductionAdvisor,
  isAopProxy,
  ProxyFactory,
  type ProxyOptions,
} from '@espalier/aop';
import fc from 'fast-check';
import { failureOf } from '../../../test/support/index.js';
import { Greeter, methodsNamed, passThrough, proxyOf, tag } from './support.js';

class Host extends Greeter {
  override greet(name?: string): string {
    return `${super.greet(name)}!`;
  }
  visit(): string {
    return this.leave();
  }
  async visitLater(): Promise<string> {
    await Promise.resolve();
    return currentProxy<Host>().leave();
  }
  async open(really = true): Promise<this | undefined> {
    await Promise.resolve();
    return really ? this : undefined;
  }
  async farewell(): Promise<string> {
    return this.leave();
  }
}

class Lock {
  #locked = false;
  get locked(): boolean {
    return this.#locked;
  }
  lock(): this {
    this.#locked = true;
    return this;
  }
  async lockLater(): Promise<this> {
    this.lock();
    return this;
  }
}

class Book {
  entries: number[] = [];
  add(...amounts: number[]): this {
    this.entries.push(...amounts);
    return this;
  }
}

class Ledger extends Book {
  #limit = 50;
  declare note: unknown;
  get limit(): number {
    return this.#limit;
  }
  set limit(limit: number) {
    if (limit < 0) throw new RangeError('negative');
    this.#limit = limit;
  }
  override add(...amounts: number[]): this {
    if (amounts.some((amount) => amount > this.#limit)) throw new RangeError('over');
    return super.add(...amounts);
  }
  annotate(note: unknown): void {
    this.note = note;
  }
  echo(...args: unknown[]): unknown[] {
    return args;
  }
  async addLater(amount: number): Promise<this> {
    await Promise.resolve();
    this.add(amount);
    return this;
  }
  *[Symbol.iterator](): Generator<number> {
    yield* this.entries;
  }
}

type Step = (ledger: Ledger) => unknown;
const amount = fc.integer({ min: -20, max: 80 });
const step = fc.oneof(
  fc.array(amount, { maxLength: 6 }).map<Step>((amounts) => (ledger) => ledger.add(...amounts)),
  fc.array(fc.anything(), { maxLength: 6 }).map<Step>((args) => (ledger) => ledger.echo(...args)),
  amount.map<Step>((n) => (ledger) => ledger.addLater(n)),
  amount.map<Step>((n) => (ledger) => (ledger.limit = n)),
  amount.map<Step>((n) => (ledger) => (ledger.entries = [n])),
  fc.string().map<Step>((note) => (ledger) => ledger.annotate(note)),
  fc.string().map<Step>((note) => (ledger) => (ledger.note = note)),
  fc.constantFrom<Step>(
    (ledger) => [ledger.limit, ledger.note],
    (ledger) => [...ledger],
    (ledger) => JSON.stringify(ledger),
    (ledger) => [ledger instanceof Book, ledger.constructor, ledger.addLater.name, ledger.addLater.length],
  ),
);

async function outcomeOf(run: Step, ledger: Ledger): Promise<unknown> {
  let isAsync = false;
  try {
    const result = run(ledger);
    isAsync = result instanceof Promise;
    const value = await result;
    return { isAsync, value: value === ledger ? 'itself' : value };
  } catch (error) {
    return { isAsync, error };
  }
}

const on = (name: string, label: string, order?: number) =>
  new DefaultPointcutAdvisor(methodsNamed(name), tag(label), { order });

describe.each([AdviceMode.PROXY, AdviceMode.ASPECTJ])('in %s mode', (mode) => {
  const factory = <T extends object>(target: T, options: ProxyOptions = {}) =>
    new ProxyFactory<T>(target, { mode, ...options });

  test('an object under pass-through advice behaves like the bare object', async () => {
    const depths = fc.array(fc.nat(3), { minLength: 1, maxLength: 2 });
    const property = fc.asyncProperty(depths, fc.boolean(), fc.array(step), async (layers, exposeProxy, steps) => {
      const bare = new Ledger();
      let advised = new Ledger();
      for (const depth of layers) {
        const layer = factory(advised, { exposeProxy });
        for (let added = 0; added < depth; added++) layer.addAdvice({ ...passThrough });
        advised = layer.getProxy();
      }
      for (const each of steps) expect(await outcomeOf(each, advised)).toEqual(await outcomeOf(each, bare));
      expect(JSON.stringify(advised)).toBe(JSON.stringify(bare));
    });
    await fc.assert(property, { seed: 7, numRuns: 200 });
  });

  test('advisors run once each and in order, also where a method calls super', () => {
    const host = factory(new Host())
      .addAdvisor(on('greet', 'b', 2))
      .addAdvisor(on('greet', 'a', 1))
      .getProxy();
    expect(host.greet()).toBe('a(b(hi you!))');
    expect([isAopProxy(host), getTargetClass(host)]).toEqual([true, Host]);
  });

  test('only weaving advises the target itself, and so its self-calls', () => {
    const target = new Host();
    const host = factory(target).addAdvisor(on('leave', 'a')).getProxy();
    expect([host === target, host.visit()]).toEqual(mode === 'weave' ? [true, 'a(bye)'] : [false, 'bye']);
    expect(new Host().leave()).toBe('bye');
  });

  test('a change of advisors reaches a bound method, and no other object', () => {
    const advisor = on('leave', 'a');
    const [one, other] = [new Host(), new Host()].map((each) => factory(each).addAdvisor(advisor).getProxy());
    const leave = one!.leave.bind(one);
    getAdvised(one)!.addAdvisor(on('leave', 'b'));
    expect([leave(), other!.leave()]).toEqual(['a(b(bye))', 'a(bye)']);
    for (const each of getAdvised(one)!.advisors) getAdvised(one)!.removeAdvisor(each);
    expect(leave()).toBe('bye');
  });

  test('the methods of a literal are advised, and keep their name and length', () => {
    const literal = factory({ twice: (n: number): unknown => n * 2 })
      .addAdvice(tag('a'))
      .getProxy();
    expect([literal.twice(2), literal.twice.name, literal.twice.length]).toEqual(['a(4)', 'twice', 1]);
  });

  test('an async method that returns this resolves to the advised object', async () => {
    const host = factory(new Host()).getProxy();
    expect(await host.open()).toBe(host);
    expect(await host.open(false)).toBeUndefined();
  });

  test('any other async method hands out its own promise', async () => {
    const host = factory(new Host()).addAdvice(passThrough).getProxy();
    const settled: string[] = [];
    await Promise.all([host, new Host()].map((each, at) => each.farewell().then(() => settled.push(`call ${at}`))));
    expect(settled).toEqual(['call 0', 'call 1']);
  });

  test('currentProxy() reaches the advice after an await, if it is exposed', async () => {
    const make = (exposeProxy: boolean) => factory(new Host(), { exposeProxy }).addAdvisor(on('leave', 'a')).getProxy();
    expect(await Promise.all([make(true).visitLater(), failureOf(make(false).visitLater())])).toMatchObject([
      'a(bye)',
      { code: 'NO_CURRENT_PROXY' },
    ]);
  });

  test('frozen refuses changes', async () => {
    const frozen = factory(new Host(), { frozen: true }).addAdvisor(on('leave', 'a'));
    const host = frozen.getProxy();
    const advised = getAdvised(host)!;
    const changes = [
      () => frozen.addAdvice(tag('b')),
      () => advised.addAdvice(tag('b')),
      () => advised.removeAdvisor(advised.advisors[0]!),
    ];
    for (const change of changes) expect((await failureOf(change)).code).toBe('PROXY_FROZEN');
    expect(host.leave()).toBe('a(bye)');
  });

  test('opaque hides the advisors, which still run', () => {
    const host = factory(new Host(), { opaque: true }).addAdvisor(on('leave', 'a')).getProxy();
    expect([getAdvised(host), host.leave()]).toEqual([undefined, 'a(bye)']);
  });

  test('an introduction gives each object a mixin of its own', async () => {
    const advisor = new IntroductionAdvisor(Lock);
    const make = () => factory(new Host()).addAdvisor(advisor).getProxy() as Host & Lock;
    const [one, other] = [make(), make()];
    expect(one.lock()).toBe(one);
    expect([one.locked, other.locked, 'lock' in new Host()]).toEqual([true, false, false]);
    expect(await other.lockLater()).toBe(other);
  });

  test('introduced methods are advised, and a class filter can withhold them', () => {
    const make = (matches: () => boolean) =>
      factory(new Host())
        .addAdvisor(new IntroductionAdvisor(Lock, { classFilter: { matches } }))
        .addAdvisor(new DefaultPointcutAdvisor(methodsNamed('lock'), { invoke: () => 'refused' }))
        .getProxy() as Host & Lock;
    expect(make(() => true).lock()).toBe('refused');
    expect('lock' in make(() => false)).toBe(false);
  });
});

describe('weaving', () => {
  const weave = (target: Host) =>
    new ProxyFactory(target, { mode: 'weave' }).addAdvisor(on('leave', 'woven')).getProxy();
  const wrap = (target: Host) => new ProxyFactory(target).addAdvisor(on('leave', 'outer')).getProxy();

  test.each(['before', 'after'])('is met through a proxy that was made %s it', (when) => {
    const target = new Host();
    const bystander = wrap(new Host());
    const proxy = when === 'before' ? wrap(target) : wrap(weave(target));
    if (when === 'before') weave(target);
    expect([proxy.leave(), proxy.visit(), bystander.leave()]).toEqual([
      'outer(woven(bye))',
      'woven(bye)',
      'outer(bye)',
    ]);
  });

  test('refuses a sealed object, a proxy of a proxy and an unknown mode', async () => {
    expect((await failureOf(() => weave(Object.seal(new Host())))).message).toMatch(/sealed Host/);
    expect((await failureOf(() => weave(proxyOf(proxyOf(new Host()))))).message).toMatch(/cannot be woven/);
    expect((await failureOf(() => new ProxyFactory({}, { mode: 'aspectj' as never }))).code).toBe('INVALID_OPTION');
  });
});
