import { createRequire } from 'node:module';
import { decorateMethod, defineServices, newCaller } from '../support/classes.mjs';
import { check, nanosPerOperation } from '../support/timing.mjs';

const require = createRequire(import.meta.url);

/** Each interceptor counts its calls here. */
const seen = { calls: 0 };

const espalier = (mode) => (types, depth) => {
  const { DefaultPointcutAdvisor, NameMatchMethodPointcut, ProxyFactory } = require('@espalier/aop');
  const advisors = [
    { invoke: (invocation) => (seen.calls++, invocation.proceed()) },
    { invoke: (invocation) => (seen.calls++, invocation.proceed()) },
    { invoke: (invocation) => (seen.calls++, invocation.proceed()) },
  ].map((advice) => new DefaultPointcutAdvisor(new NameMatchMethodPointcut('add'), advice));
  return types.map((type) =>
    advisors
      .slice(0, depth)
      .reduce((factory, advisor) => factory.addAdvisor(advisor), new ProxyFactory(new type(), { mode }))
      .getProxy(),
  );
};

async function nestAop(types, depth) {
  const { Injectable, Module } = require('@nestjs/common');
  const { NestFactory } = require('@nestjs/core');
  const { AopModule, Aspect, createDecorator } = require('@toss/nestjs-aop');
  const aspects = [
    class {
      wrap =
        ({ method }) =>
        (...args) => (seen.calls++, method(...args));
    },
    class {
      wrap =
        ({ method }) =>
        (...args) => (seen.calls++, method(...args));
    },
    class {
      wrap =
        ({ method }) =>
        (...args) => (seen.calls++, method(...args));
    },
  ].slice(0, depth);
  for (const aspect of aspects) {
    const key = Symbol('aspect');
    Aspect(key)(aspect);
    for (const type of types) decorateMethod(type, 'add', createDecorator(key));
  }
  for (const type of types) Injectable()(type);
  class AppModule {}
  Module({ imports: [AopModule], providers: [...aspects, ...types] })(AppModule);
  const context = await NestFactory.createApplicationContext(AppModule, { logger: false });
  return types.map((type) => context.get(type));
}

function aspectJs(types, depth) {
  const { AnnotationFactory, AnnotationKind } = require('@aspectjs/common');
  const { Around, Aspect, getWeaver, on } = require('@aspectjs/core');
  const Counted = new AnnotationFactory('benchmarks').create(AnnotationKind.METHOD, 'Counted', function Counted() {});
  const aspects = Array.from({ length: depth }, (_, index) => {
    class Counting {
      count(_context, proceed, args) {
        seen.calls++;
        return proceed(...args);
      }
    }
    decorateMethod(Counting, 'count', Around(on.methods.withAnnotations(Counted)));
    return new (Aspect(`counting${index}`)(Counting) ?? Counting)();
  });
  getWeaver().enable(...aspects);
  for (const type of types) decorateMethod(type, 'add', Counted());
  return types.map((type) => new type());
}

/** Warms all 20 services up, and then measures calls to each of them in turn. */
const calls =
  (advise, depth, method = 'add') =>
  async () => {
    const services = await advise(defineServices(20), depth);
    const callers = services.map(() => newCaller(method));
    return nanosPerOperation(
      20 * 2000,
      () => {
        seen.calls = 0;
        const sum = services.reduce((total, service, index) => total + callers[index](service, 2000), 0);
        check(sum === 20 * 5000 && seen.calls === (method === 'add' ? 20 * 2000 * depth : 0), 'calls');
      },
      { warmUpMs: 500 },
    );
  };

const advised = (title, depth, limit) => ({
  title,
  unit: 'ns',
  targets: [['Espalier', limit, 'nestjs-aop']],
  libraries: {
    Espalier: calls(espalier('proxy'), depth),
    'Espalier, woven': calls(espalier('weave'), depth),
    'nestjs-aop': calls(nestAop, depth),
    AspectJS: calls(aspectJs, depth),
  },
});

export const scenarios = {
  advice1: advised('A call with 1 interceptor', 1, 0.5),
  advice3: advised('A call with 3 interceptors', 3, 0.33),
  unadvised: {
    title: 'An unadvised method',
    unit: 'ns',
    targets: [],
    libraries: {
      Espalier: calls(espalier('proxy'), 1, 'plain'),
      'Espalier, woven': calls(espalier('weave'), 1, 'plain'),
      'direct call': calls((types) => types.map((type) => new type()), 0, 'plain'),
    },
  },
};
