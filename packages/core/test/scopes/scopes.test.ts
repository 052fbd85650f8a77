import { inspect } from 'node:util';
import {
  Autowired,
  type BeanOptions,
  type Class,
  Component,
  type Dependency,
  holdScopes,
  lazy,
  PreDestroy,
  provider,
  type Provider,
  type Scope,
  type WiringError,
} from '@espalier/core';
import { deferred, failureOf, turns } from '../../../../test/support/index.js';
import { start } from './support.js';

@Component({ scope: 'request', scopedProxy: true })
class Basket {
  owner = 'nobody';
  #items: string[] = [];
  add(item: string) {
    this.#items.push(item);
    return this;
  }
  get items() {
    return this.#items;
  }
}

@Component({ deps: [Basket] })
class Shop {
  constructor(readonly basket: Basket) {}
}

/** A bean that holds its dependencies. */
function bean(name: string, options: Pick<BeanOptions, 'scope' | 'injectableInto'>, ...deps: Dependency[]) {
  @Component({ name, ...options, deps })
  class Holder {
    readonly held: unknown[];
    constructor(...held: unknown[]) {
      this.held = held;
    }
  }
  return Holder;
}

describe('a scope', () => {
  test.each(['request', 'session', 'job'])('%s gives each run one instance, across awaits', async (scope) => {
    const Note = bean('note', { scope });
    const context = await start([Note], { scopes: { job: {} } });
    const run = (id: string) =>
      context.runInScope(
        scope,
        async () => {
          const note = context.getBean(Note);
          await turns();
          expect(context.getBean(Note)).toBe(note);
          return note;
        },
        { id },
      );
    const [first, second] = await Promise.all([run('a'), run('b')]);
    expect(first).not.toBe(second);
  });

  test.each(['request', 'session', 'job'])('use outside %s names the bean and the scope', async (scope) => {
    const context = await start([bean('note', { scope })], { scopes: { job: {} } });
    const { message } = await failureOf(() => context.getBean('note'));
    expect(message).toContain('note');
    expect(message).toContain(scope);
  });

  test('destroys dependents first, also when the work fails', async () => {
    const destroyed: string[] = [];
    @Component({ scope: 'request' })
    class Connection {
      @PreDestroy() close() {
        destroyed.push('connection');
      }
    }
    @Component({ scope: 'request', deps: [Connection] })
    class Transaction {
      constructor(readonly connection: Connection) {}
      @PreDestroy() async close() {
        await turns();
        destroyed.push('transaction');
      }
    }
    const context = await start([Connection, Transaction]);
    const error = new Error('declined');
    const work = context.runInScope('request', () => {
      context.getBean(Transaction);
      throw error;
    });
    await expect(work).rejects.toBe(error);
    await context.close();
    expect(destroyed).toEqual(['transaction', 'connection']);
  });

  test('lasts while it is held, and cannot be used afterwards', async () => {
    const context = await start([Basket, Shop]);
    const { basket } = context.getBean(Shop);
    const resume = deferred();
    let background!: Promise<void>;
    await context.runInScope('request', () => {
      basket.add('pear');
      const release = holdScopes();
      background = resume.promise.then(async () => {
        expect(basket.items).toEqual(['pear']);
        release();
        await turns();
        expect(() => basket.items).toThrow(/basket.*request/s);
      });
    });
    resume.resolve();
    await background;
  });

  test('can be written by a user', async () => {
    let tenant = 'a';
    const entries = new Map<string, unknown>();
    const scope: Scope = {
      get<Entry>(name: string, create: () => Entry) {
        const key = `${tenant}/${name}`;
        if (!entries.has(key)) entries.set(key, create());
        return entries.get(key) as Entry;
      },
    };
    const context = await start([bean('settings', { scope: 'tenant' })], { scopes: { tenant: scope } });
    const first = context.getBean('settings');
    tenant = 'b';
    expect(context.getBean('settings')).not.toBe(first);
    tenant = 'a';
    expect(context.getBean('settings')).toBe(first);
    await expect(context.runInScope('tenant', () => 1)).rejects.toThrow('has no run() method');
  });

  test('is refused when it is unknown, fixed, or within an unknown one', async () => {
    await expect(start([bean('note', { scope: 'reqest' })])).rejects.toThrow('"reqest", which is not registered');
    await expect(start([], { scopes: { singleton: {} } })).rejects.toThrow('cannot be replaced');
    await expect(start([], { scopes: { step: { within: 'job' } } })).rejects.toThrow('must be registered first');
  });
});

describe('a scoped proxy', () => {
  test('reaches the current instance from one singleton, even by a method kept as a callback', async () => {
    const context = await start([Basket, Shop]);
    const shop = context.getBean(Shop);
    const add = shop.basket.add.bind(shop.basket);
    const buy = (item: string) =>
      context.runInScope('request', async () => {
        expect(add(item) === shop.basket).toBe(true);
        await turns();
        expect(context.getBean(Shop) === shop).toBe(true);
        return shop.basket.items;
      });
    expect(await Promise.all([buy('fig'), buy('plum')])).toEqual([['fig'], ['plum']]);
  });

  test('passes on writes, definitions and JSON', async () => {
    const context = await start([Basket, Shop]);
    const { basket } = context.getBean(Shop);
    await context.runInScope('request', () => {
      basket.owner = 'buyer';
      Object.defineProperty(basket, 'paid', { value: true, enumerable: true });
      expect(() => Object.freeze(basket)).toThrow();
      expect(JSON.stringify(basket)).toBe('{"owner":"buyer","paid":true}');
    });
  });

  test('can be awaited, logged and tested for its class outside its scope', async () => {
    const { basket } = (await start([Basket, Shop])).getBean(Shop);
    expect((await Promise.resolve(basket)) instanceof Basket).toBe(true);
    expect(inspect(basket)).toBe('[stand-in for Basket]');
  });
});

test('a provider looks up at each call, and lazy once, at the first use', async () => {
  let made = 0;
  @Component({ scope: 'prototype' })
  class Ticket {
    readonly number = ++made;
  }
  @Component()
  class Desk {
    @Autowired(provider(Ticket)) next!: Provider<Ticket>;
    @Autowired(lazy(Ticket)) own!: Ticket;
  }
  const { next, own } = (await start([Ticket, Desk])).getBean(Desk);
  expect(made).toBe(0);
  expect([next().number, next.get().number, (await next.getAsync()).number]).toEqual([1, 2, 3]);
  expect([own.number, own.number]).toEqual([4, 4]);
});

describe('keeping a shorter-lived bean', () => {
  const scopes = { job: {}, step: { within: 'job' }, query: { within: 'request' } };
  const problemsOf = async (classes: Class[], strictScopes = false) =>
    (await failureOf<WiringError>(start(classes, { scopes, strictScopes }))).problems;

  test.each([
    ['singleton', 'request'],
    ['singleton', 'session'],
    ['singleton', 'job'],
    ['session', 'request'],
    ['job', 'request'],
    ['job', 'step'],
    ['request', 'query'],
  ])('is a problem for %s and %s, but not the other way round', async (long, short) => {
    const problems = await problemsOf([bean('holder', { scope: long }, 'held'), bean('held', { scope: short })]);
    expect(problems).toMatchObject([{ kind: 'scope', path: ['holder', 'held'] }]);
    await start([bean('holder', { scope: short }, 'held'), bean('held', { scope: long })], { scopes });
  });

  test('is found through prototypes, for each holder', async () => {
    const problems = await problemsOf([
      bean('audit', {}, 'format'),
      bean('mail', {}, 'format'),
      bean('format', { scope: 'prototype' }, 'user'),
      bean('user', { scope: 'request' }),
    ]);
    expect(problems.map(({ path }) => path)).toEqual([
      ['audit', 'format', 'user'],
      ['mail', 'format', 'user'],
    ]);
    expect(problems[0]!.message).toBe('Singleton audit would keep request-scoped user after its request ends.');
  });

  test('is avoided by a provider and by lazy, which follow the current request', async () => {
    const User = bean('user', { scope: 'request' });
    const Audit = bean('audit', {}, provider(User), lazy(User));
    const context = await start([Audit, User]);
    const [provided, standIn] = context.getBean(Audit).held as [Provider<unknown>, InstanceType<typeof User>];
    const check = () => {
      expect(provided()).toBe(context.getBean(User));
      expect(standIn.held).toBe(context.getBean(User).held);
    };
    await context.runInScope('request', check);
    await context.runInScope('request', check);
  });

  test('is found behind a lazy prototype, which is kept', async () => {
    const classes = [
      bean('audit', {}, lazy('format')),
      bean('format', { scope: 'prototype' }, 'user'),
      bean('user', { scope: 'request' }),
    ];
    expect(await problemsOf(classes)).toMatchObject([{ path: ['audit', 'format', 'user'] }]);
  });

  test('is allowed only for the scopes in injectableInto', async () => {
    const User = bean('user', { scope: 'request', injectableInto: 'session' });
    const classes = [User, bean('cart', { scope: 'session' }, User), bean('audit', {}, User)];
    expect(await problemsOf(classes)).toMatchObject([{ path: ['audit', 'user'] }]);
  });

  test('covers prototypes under strictScopes alone', async () => {
    const classes = [bean('audit', {}, 'format'), bean('format', { scope: 'prototype' })];
    await start(classes);
    expect(await problemsOf(classes, true)).toMatchObject([{ message: expect.stringContaining('strictScopes') }]);
    await start([classes[0]!, bean('format', { scope: 'prototype', injectableInto: 'singleton' })], {
      strictScopes: true,
    });
  });
});
