import { AsyncLocalStorage } from 'node:async_hooks';
import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { check } from '../support/timing.mjs';

const require = createRequire(import.meta.url);

class Visit {
  greeting = 'hello';
}

class Greeter {
  constructor(visit) {
    this.visit = visit;
  }
  greet() {
    return { greeting: this.visit.greeting };
  }
}

/** Microseconds of wall time for each request, under load from another process. */
async function underLoad(url) {
  const warmUp = ['--warmup', '[', '-c', '32', '-d', '2', ']'];
  const flags = ['-c', '32', '-d', '3', ...warmUp, '--json', '--expectBody', '{"greeting":"hello"}', url];
  const { stdout } = await promisify(execFile)(process.execPath, [require.resolve('autocannon'), ...flags]);
  const { requests, mismatches, errors, non2xx } = JSON.parse(stdout.trim().split('\n').at(-1));
  check(mismatches + errors + non2xx === 0 && requests.total > 0, 'responses');
  return 1e6 / requests.average;
}

async function serve(greet, onRequest) {
  const app = require('fastify')();
  if (onRequest) app.addHook('onRequest', onRequest);
  app.get('/', greet);
  return underLoad(await app.listen({ host: '127.0.0.1', port: 0 }));
}

export const scenarios = {
  http: {
    title: 'An HTTP request with a request-scoped bean',
    unit: 'µs',
    targets: [['Espalier', 1.16, 'no container']],
    floor: 'no container, in an AsyncLocalStorage',
    libraries: {
      async Espalier() {
        const { ApplicationContext, Component, decorate } = require('@espalier/core');
        const { requestScope } = require('@espalier/core/node');
        decorate(Visit, Component({ scope: 'request', scopedProxy: true }));
        const context = await ApplicationContext.start([Visit, decorate(Greeter, Component({ deps: [Visit] }))]);
        const greeter = context.getBean(Greeter);
        return serve(() => greeter.greet(), requestScope(context));
      },
      'no container': () => serve(() => new Greeter(new Visit()).greet()),
      'no container, in an AsyncLocalStorage'() {
        const storage = new AsyncLocalStorage();
        return serve(
          () => new Greeter(storage.getStore()).greet(),
          (_request, _reply, next) => storage.run(new Visit(), next),
        );
      },
      async Nest() {
        const { Controller, Get, Injectable, Module, Scope } = require('@nestjs/common');
        const { FastifyAdapter } = require('@nestjs/platform-fastify');
        Injectable({ scope: Scope.REQUEST })(Visit);
        Reflect.defineMetadata('design:paramtypes', [Visit], Greeter);
        Get()(Greeter.prototype, 'greet', Object.getOwnPropertyDescriptor(Greeter.prototype, 'greet'));
        Controller()(Greeter);
        class AppModule {}
        Module({ controllers: [Greeter], providers: [Visit] })(AppModule);
        const app = await require('@nestjs/core').NestFactory.create(AppModule, new FastifyAdapter(), {
          logger: false,
        });
        await app.listen(0, '127.0.0.1');
        return underLoad(await app.getUrl());
      },
    },
  },
};
