// The container with what people choose it for: hooks, factories, advice and @Async.
import { createRequire } from 'node:module';
import { decorateMethod, defineClasses, newFactory, someDependencies } from '../support/classes.mjs';
import { containers } from '../support/containers.mjs';
import { check, nanosPerOperation } from '../support/timing.mjs';

const require = createRequire(import.meta.url);

const EVERYTHING = ['async/scheduling', 'advisors/cache', 'advisors/resilience', 'advisors/transactions'];
const seen = { calls: 0, transactions: 0 };
const hasHook = ({ id }) => id % 5 === 0;
const isAdvised = ({ id }) => id % 5 === 1;
const isRepository = ({ id }) => id % 5 === 2;

function defineServices(count) {
  const membersOf = (entry) =>
    `${hasHook(entry) ? 'onModuleInit() { this.isReady = true; }' : 'reset() {}'}
    add(a) { return a + this.id; } async send(a) { return a; } async find() { return {}; } async save() {} async remove() {}`;
  return defineClasses(count, someDependencies, 'C', membersOf);
}

/** An annotation, and an enabled aspect that counts the calls of the methods which have it. */
function countingAspect() {
  const { annotation, decorate } = require('@espalier/core');
  const { Around, Aspect, EnableAspects } = require('@espalier/aop');
  const Counted = annotation('Counted');
  class Counting {
    count(call) {
      seen.calls++;
      return call.proceed();
    }
  }
  decorate(Counting, 'count', Around(Counted));
  decorate(Counting, Aspect(), EnableAspects());
  return { Counted, Counting };
}

/** Turns on all that a service has, and gives the beans that this needs. */
function withEverything(config, entries) {
  const { Bean, Configuration, decorate } = require('@espalier/core');
  const { EnableScheduling } = require('@espalier/async/scheduling');
  const { Cacheable, EnableCaching } = require('@espalier/advisors/cache');
  const { EnableResilientMethods, Retryable } = require('@espalier/advisors/resilience');
  const { EnableTransactions, Transactional, TransactionManager } = require('@espalier/advisors/transactions');
  decorate(config, EnableTransactions(), EnableCaching(), EnableResilientMethods(), EnableScheduling());
  for (const { type, key } of entries.filter(isRepository)) {
    decorateMethod(type, 'save', Transactional());
    decorateMethod(type, 'find', Cacheable(key));
    decorateMethod(type, 'remove', Retryable());
  }
  class Data {
    transactions() {
      return new TransactionManager({ client: {}, transaction: (work) => (seen.transactions++, work({ client: {} })) });
    }
  }
  decorate(Data, 'transactions', Bean({ provides: TransactionManager }));
  return [decorate(Data, Configuration())];
}

function espalier(hasEverything) {
  const { ApplicationContext, Component, decorate, PostConstruct } = require('@espalier/core');
  const { Async, EnableAsync } = require('@espalier/async');
  if (hasEverything) for (const path of EVERYTHING) require(`@espalier/${path}`);
  return (entries) => {
    const { Counted, Counting } = countingAspect();
    decorate(Counting, EnableAsync());
    for (const entry of entries) {
      if (hasHook(entry)) decorateMethod(entry.type, 'onModuleInit', PostConstruct());
      if (isAdvised(entry)) decorateMethod(entry.type, 'add', Counted());
      if (isAdvised(entry)) decorateMethod(entry.type, 'send', Async());
      Component({ deps: entry.deps.map((dep) => dep.type) })(entry.type);
    }
    const more = hasEverything ? withEverything(Counting, entries) : [];
    return async () => {
      const context = await ApplicationContext.start([Counting, ...more, ...entries.map((entry) => entry.type)]);
      return (entry) => context.getBean(entry.type);
    };
  };
}

/** The least that three such aspects can be. */
const NEST_ASPECTS = {
  save:
    (method) =>
    (...args) => (seen.transactions++, method(...args)),
  find(method) {
    const cache = new Map();
    return (key) => cache.get(key) ?? cache.set(key, method(key)).get(key);
  },
  remove:
    (method) =>
    (...args) =>
      method(...args).catch(() => method(...args)),
};

function nest(hasEverything) {
  const { AopModule, Aspect, createDecorator } = require('@toss/nestjs-aop');
  const start = containers.Nest();
  return (entries) => {
    const [counted, deferred] = [Symbol('counted'), Symbol('deferred')];
    class Counting {
      wrap({ method }) {
        return (...args) => (seen.calls++, method(...args));
      }
    }
    class Deferring {
      wrap({ method }) {
        return (...args) => new Promise(setImmediate).then(() => method(...args));
      }
    }
    Aspect(counted)(Counting);
    Aspect(deferred)(Deferring);
    for (const { type } of entries.filter(isAdvised)) {
      decorateMethod(type, 'add', createDecorator(counted));
      decorateMethod(type, 'send', createDecorator(deferred));
    }
    const more = Object.entries(hasEverything ? NEST_ASPECTS : {}).map(([name, wrap]) => {
      const key = Symbol(name);
      class Wrapping {
        wrap({ method }) {
          return wrap(method);
        }
      }
      Aspect(key)(Wrapping);
      for (const { type } of entries.filter(isRepository)) decorateMethod(type, name, createDecorator(key));
      return Wrapping;
    });
    return () => start(entries, false, { imports: [AopModule], providers: [Counting, Deferring, ...more] });
  };
}

/** With `isSecond`, it measures only a further context from the same classes, as each test of a suite starts. */
const startOf =
  (load, count, { isSecond, hasEverything }) =>
  async () => {
    const [declare, entries] = [load(hasEverything), defineServices(count)];
    let begin = performance.now();
    const start = declare(entries);
    if (isSecond) {
      await start();
      begin = performance.now();
    }
    const beans = entries.map(await start());
    const elapsed = performance.now() - begin;

    const advised = entries.filter(isAdvised).map(({ id }) => beans[id]);
    check(
      entries.every((entry) => !!beans[entry.id].isReady === hasHook(entry)),
      'hooks',
    );
    check(advised.every((bean) => bean.add(1) === bean.id + 1) && seen.calls === advised.length, 'advice');
    const order = [];
    await Promise.all([
      advised[0].send().then(() => order.push('sent')),
      Promise.resolve()
        .then()
        .then()
        .then(() => order.push('later')),
    ]);
    check(order[0] === 'later', '@Async');
    for (const { id } of hasEverything ? entries.filter(isRepository) : []) {
      const before = seen.transactions;
      await beans[id].save();
      check(seen.transactions === before + 1 && (await beans[id].find(1)) === (await beans[id].find(1)), 'everything');
    }
    return elapsed;
  };

const starting = (title, count, limit, options = {}) => ({
  title,
  unit: 'ms',
  targets: [['Espalier', limit, 'Nest']],
  libraries: { Espalier: startOf(espalier, count, options), Nest: startOf(nest, count, options) },
});

/** `bind` gets one shared class and 20 that depend on it, and returns their getter. All are warmed up, and got in turn. */
const prototypes = (bind, isRight) => async () => {
  const members = () => 'init() { this.isReady = true; } add(a) { return a + this.id; }';
  const [shared, ...entries] = defineClasses(21, (id) => (id === 0 ? [] : [0]), 'P', members);
  for (const entry of entries) entry.factory = newFactory(entry.type);
  const get = await bind(shared.type, entries);
  const kept = Array.from(entries);
  return nanosPerOperation(10_000, () => {
    for (let index = 0; index < 10_000; index++) kept[index % 20] = get(entries[index % 20].type);
    const isWired = (bean, index) =>
      bean.id === index + 1 && bean.d0 === kept[0].d0 && bean !== get(entries[index].type);
    check(kept.every(isWired) && kept.every(isRight), 'prototypes');
  });
};

const inEspalier = (register) => async (Shared, entries) => {
  const core = require('@espalier/core');
  const context = new core.ApplicationContext().register(Shared);
  register(context, entries, { scope: 'prototype', deps: [Shared] }, core);
  await context.refresh();
  return (type) => context.getBean(type);
};

const inInversify = (bind) => async (Shared, entries) => {
  const inversify = await import('inversify');
  const container = new inversify.Container({ jitless: false });
  container.bind(Shared).toSelf().inSingletonScope();
  for (const entry of entries) {
    inversify.inject(Shared)(entry.type, undefined, 0);
    inversify.injectable()(entry.type);
    bind(container.bind(entry.type), entry, Shared, inversify);
  }
  return (type) => container.get(type);
};

const prototypeRow = (title, limit, register, bind, isRight) => ({
  title,
  unit: 'ns',
  targets: [['Espalier', limit, 'inversify']],
  libraries: { Espalier: prototypes(inEspalier(register), isRight), inversify: prototypes(inInversify(bind), isRight) },
});

export const scenarios = {
  everything: starting('Cold start, 1,000 classes with everything on', 1000, 0.6, { hasEverything: true }),
  secondContext: starting('A second context from those classes', 1000, 0.4, { hasEverything: true, isSecond: true }),
  features1000: starting('Cold start, 1,000 classes with only hooks, an aspect and `@Async`', 1000, 0.5),
  features10000: { ...starting('The same with 10,000', 10_000, 0.5), runs: 7 },
  factory: prototypeRow(
    'A prototype from a factory',
    1.5,
    (context, entries, options) =>
      entries.forEach(({ type, factory }) => context.registerBean({ ...options, provides: type, useFactory: factory })),
    (binding, { factory }, Shared) => binding.toResolvedValue(factory, [Shared]),
    (bean) => !bean.isReady,
  ),
  initHook: prototypeRow(
    'A prototype with an init hook',
    1,
    (context, entries, options, { PostConstruct }) =>
      entries.forEach(({ type }) => {
        decorateMethod(type, 'init', PostConstruct());
        context.registerBean({ ...options, useClass: type });
      }),
    (binding, { type }, _, { postConstruct }) => {
      decorateMethod(type, 'init', postConstruct());
      binding.toSelf();
    },
    (bean) => bean.isReady,
  ),
  advisedPrototype: prototypeRow(
    'An advised prototype',
    8,
    (context, entries, options) => {
      const { Counted, Counting } = countingAspect();
      context.register(Counting);
      for (const { type } of entries) {
        decorateMethod(type, 'add', Counted());
        context.registerBean({ ...options, useClass: type });
      }
    },
    (binding) =>
      binding.toSelf().onActivation((_, bean) => {
        const add = bean.add.bind(bean);
        bean.add = (...args) => (seen.calls++, add(...args));
        return bean;
      }),
    (bean) => ((seen.calls = 0), bean.add(1) === bean.id + 1 && seen.calls === 1),
  ),
};
