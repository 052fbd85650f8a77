import {
  all,
  ApplicationContext,
  Autowired,
  Bean,
  type BeanOptions,
  Component,
  Configuration,
  decorate,
  named,
  NoSuchBeanDefinitionError,
  NoUniqueBeanDefinitionError,
  optional,
  token,
} from '@espalier/core';
import { refreshed, start, wiringErrorOf } from './support.js';

abstract class Store {
  label = '';
}

/** A fresh subclass of `Store`, labelled with its bean name. */
function store(name: string, options: Omit<BeanOptions, 'deps' | 'provides'> = {}) {
  class SomeStore extends Store {
    override label = name;
  }
  return decorate(SomeStore, Component({ name, ...options }));
}

const labels = (stores: Store[]) => stores.map(({ label }) => label);

describe('keys', () => {
  test('class, superclasses, provided keys, name and aliases all give one singleton', async () => {
    const Cache = token<Store>('Cache');
    abstract class Closeable {}
    class SqlStore extends Store {}
    @Component({ provides: [Cache, Closeable], aliases: ['db', 'main'] })
    class Postgres extends SqlStore {}
    await using context = await start(Postgres);

    const byKey = [SqlStore, Store, Cache, Closeable].map((key) => context.getBean(key));
    const byName = ['postgres', 'db', 'main'].map((name) => context.getBean(name));
    for (const bean of [...byKey, ...byName]) expect(bean).toBe(context.getBean(Postgres));
  });

  test('a subclass key does not match a bean of the superclass', async () => {
    class Base {}
    class Derived extends Base {}
    await using context = await start(Base);
    expect(() => context.getBean(Derived)).toThrow(NoSuchBeanDefinitionError);
  });

  test('tokens of one name are different keys', async () => {
    const [first, second] = [token<number>('Port'), token<number>('Port')];
    await using context = await refreshed(
      new ApplicationContext()
        .registerBean({ provides: first, useValue: 1 })
        .registerBean({ provides: second, useValue: 2 }),
    );
    expect([context.getBean(first), context.getBean(second)]).toEqual([1, 2]);
  });

  test('matching creates no bean', async () => {
    const made: string[] = [];
    const context = new ApplicationContext();
    for (const options of [
      { name: 'chosen', primary: true, lazy: true },
      { name: 'lazy', lazy: true },
      { name: 'prototype', scope: 'prototype' },
    ]) {
      context.registerBean({ ...options, provides: Store, useFactory: () => (made.push(options.name), { label: '' }) });
    }
    await using running = await refreshed(context);

    expect(running.containsBean(Store)).toBe(true);
    expect(running.getBeanDefinitions(Store)).toHaveLength(3);
    expect(made).toEqual([]);
    running.getBean(Store);
    expect(made).toEqual(['chosen']);
  });
});

describe('choosing among matches', () => {
  @Component()
  class Shop {
    @Autowired(Store) disk!: Store;
  }

  test.each([
    ['the primary over the field name', [store('disk'), store('memory', { primary: true })], 'memory'],
    ['a primary fallback over a regular bean', [store('a'), store('b', { primary: true, fallback: true })], 'b'],
    ['the only non-fallback over the field name', [store('disk', { fallback: true }), store('memory')], 'memory'],
    ['a fallback that is alone', [store('memory', { fallback: true })], 'memory'],
    ['the bean named like the field', [store('memory'), store('disk')], 'disk'],
    ['the bean with an alias like the field', [store('memory'), store('ssd', { aliases: ['disk'] })], 'ssd'],
  ])('prefers %s', async (_, stores, winner) => {
    for (const order of [stores, stores.toReversed()]) {
      await using context = await start(Shop, ...order);
      expect(context.getBean(Shop).disk.label).toBe(winner);
    }
  });

  test('a qualifier filters before the primary counts', async () => {
    await using context = await start(
      store('main', { primary: true }),
      store('old', { qualifier: 'fast', fallback: true }),
      store('new', { qualifier: 'fast', aliases: ['latest'] }),
    );
    const chosen = ['fast', 'old', 'latest'].map((name) => context.getBean(named(name, Store)));
    expect(labels(chosen)).toEqual(['new', 'old', 'new']);
    expect(labels(context.getBeans(named('fast', Store)))).toEqual(['old', 'new']);
    expect(() => context.getBean(named('slow', Store))).toThrow(NoSuchBeanDefinitionError);
  });

  test('two primaries are an error that lists them, even if one is named like the field', async () => {
    const { problems } = await wiringErrorOf([
      Shop,
      store('disk', { primary: true }),
      store('b', { primary: true }),
      store('c'),
    ]);
    expect(problems).toMatchObject([
      { kind: 'ambiguous', message: '2 primary beans provide Store: disk (class SomeStore), b (class SomeStore).' },
    ]);
  });

  test('a tie is an error that lists the candidates, whatever their order', async () => {
    const stores = [store('a', { order: 1 }), store('b', { order: 2 })];
    const { message } = await wiringErrorOf([Shop, ...stores]);
    expect(message).toContain('2 beans provide Store: a (class SomeStore), b (class SomeStore).');
    await using context = await start(...stores);
    expect(() => context.getBean(Store)).toThrow(NoUniqueBeanDefinitionError);
  });

  test('optional tolerates none, but not a tie', async () => {
    @Component({ deps: [optional(Store)] })
    class Tolerant {
      constructor(readonly store?: Store) {}
    }
    await using none = await start(Tolerant);
    await using one = await start(Tolerant, store('a'));
    expect([none.getBean(Tolerant).store, one.getBean(Tolerant).store?.label]).toEqual([undefined, 'a']);
    expect((await wiringErrorOf([Tolerant, store('a'), store('b')])).problems).toMatchObject([{ kind: 'ambiguous' }]);
  });
});

describe('all', () => {
  @Component({ deps: [all(Store)] })
  class Mirror extends Store {
    constructor(readonly stores: Store[]) {
      super();
    }
  }

  test('goes by order, then by registration, without the bean itself', async () => {
    await using context = await start(
      store('z'),
      store('late', { order: 10 }),
      Mirror,
      store('tie2', { order: 2 }),
      store('a'),
      store('tie1', { order: 2 }),
      store('first', { order: -1 }),
    );
    expect(labels(context.getBean(Mirror).stores)).toEqual(['first', 'tie2', 'tie1', 'late', 'z', 'a']);
  });

  test('may be empty', async () => {
    await using context = await start(Mirror);
    expect(context.getBean(Mirror).stores).toEqual([]);
  });

  test('lists a bean once, although it matches twice', async () => {
    @Component({ provides: [Store, Store] })
    class Twice extends Store {}
    await using context = await start(Twice);
    expect(context.getBeans(Store)).toHaveLength(1);
  });
});

describe('names', () => {
  const namesake = () => class Disk extends Store {};

  test('default to the class name with a small first letter, or to the method name', async () => {
    class URLParser {}
    @Configuration()
    class AppConfig {
      @Bean() DataSource() {
        return {};
      }
    }
    await using context = await start(AppConfig, URLParser);
    expect(context.getBeanDefinitions().map(({ name }) => name)).toEqual(['appConfig', 'DataSource', 'uRLParser']);
  });

  test('classes that share a name stay distinct, and the name alone picks neither', async () => {
    const classes = [namesake(), namesake()];
    await using context = await start(...classes);
    for (const type of classes) {
      expect(context.getBean(type)).toBeInstanceOf(type);
      expect(context.getBean(named('disk', type))).toBeInstanceOf(type);
    }
    expect(() => context.getBean('disk')).toThrow(NoUniqueBeanDefinitionError);
    expect(() => context.getBean(named('disk'))).toThrow(NoUniqueBeanDefinitionError);
    expect(() => context.getBean(Store)).toThrow("named('disk#2', Store)");
    expect(context.getBean(named('disk#2', Store))).toBeInstanceOf(classes[1]);
  });

  test('an explicit name wins over the same default name, in lookups and for fields', async () => {
    class Shop {
      @Autowired(Store) disk!: Store;
    }
    await using context = await start(namesake(), store('disk'), Shop);
    expect(labels([context.getBean<Store>('disk'), context.getBean(Shop).disk])).toEqual(['disk', 'disk']);
  });

  test.each([
    ['names', [store('same'), store('same')]],
    ['a name and an alias', [store('other', { aliases: ['same'] }), store('same')]],
    ['aliases', [store('a', { aliases: ['same'] }), store('b', { aliases: ['same'] })]],
  ])('equal explicit %s are an error', async (_, stores) => {
    expect((await wiringErrorOf(stores)).message).toContain('Two beans are named "same"');
  });

  test('a bean that is left out does not hold its name', async () => {
    await using context = await start(store('same', { profile: 'prod' }), store('same'));
    expect(context.getBean<Store>('same').label).toBe('same');
  });
});
