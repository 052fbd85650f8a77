import {
  ApplicationContext,
  Autowired,
  Bean,
  type BeanRegistration,
  type Class,
  Configuration,
  forward,
  Lifecycle,
  PostConstruct,
  Service,
} from '@espalier/core';
import { recordingLogger } from '../../../test/support/index.js';

async function warningsOf(...entries: (Class | BeanRegistration)[]) {
  const logger = recordingLogger();
  const context = new ApplicationContext({ logger });
  for (const entry of entries)
    context.registerBean((typeof entry === 'function' ? { useClass: entry } : entry) as never);
  await context.refresh();
  await context.close();
  return logger.warnings;
}

describe('a bean with start() and stop() that is no Lifecycle', () => {
  class Server implements Lifecycle {
    start() {}
    stop() {}
  }

  test.each<[string, BeanRegistration]>([
    ['a class', { useClass: Server }],
    ['a lazy one', { useClass: Server, lazy: true }],
    ['a factory', { name: 'server', useFactory: () => new Server() }],
  ])('is reported: %s', async (_, registration) => {
    expect(await warningsOf(registration)).toEqual([
      'server has start() and stop(), but the context will call neither: `implements Lifecycle` leaves no trace.\n' +
        "   fix: write `extends Lifecycle` or `provides: Lifecycle`. If you start it yourself, give it `destroy: 'stop'` or `destroy: false`",
    ]);
  });

  @Service({ deps: [Server] })
  class Boot {
    constructor(private server: Server) {}
    run() {
      this.server.start();
    }
  }
  class SelfStarting extends Server {
    @PostConstruct() override start() {}
  }

  test.each<[string, ...(Class | BeanRegistration)[]]>([
    ['it provides Lifecycle', { useClass: Server, provides: Lifecycle }],
    ['it has a destroy hook', { useClass: Server, destroy: 'stop' }],
    ['it declines one', { useClass: Server, destroy: false }],
    ['it has an init hook', SelfStarting],
    ['a bean that holds it starts it', Server, Boot],
    ['its factory starts it', { name: 'server', useFactory: (server = new Server()) => (server.start(), server) }],
    ['it is a prototype', { useClass: Server, scope: 'prototype' }],
  ])('is not reported if %s', async (...[, ...entries]) => {
    expect(await warningsOf(...entries)).toEqual([]);
  });
});

test('hooks on a ready value are reported', async () => {
  const useValue = { open() {}, end() {} };

  expect(
    await warningsOf(
      { name: 'pool', useValue, init: 'open', destroy: 'end' },
      { name: 'other', useValue, destroy: false },
    ),
  ).toEqual([
    'pool is a useValue bean, so its `init` and `destroy` will never be called.\n   fix: register it with useFactory',
  ]);
});

describe('in a cycle of configuration classes', () => {
  class Pool {}
  class Cache {
    constructor(readonly pool: unknown) {}
  }
  @Configuration()
  class Data {
    @Autowired(Cache) cache!: Cache;
    @Bean({ provides: Pool }) pool() {
      return new Pool();
    }
  }

  test('a @Bean method that reads a field which is still empty is reported', async () => {
    @Configuration()
    class Caching {
      @Autowired(Pool) source!: Pool;
      @Bean({ provides: Cache }) cache() {
        return new Cache(this.source);
      }
    }

    expect(await warningsOf(Data, Caching)).toEqual([
      expect.stringMatching(
        /^caching\.source is read before it is injected, because it is part of a cycle: .*\n {3}fix: have the @Bean/,
      ),
    ]);
  });

  test('so is one that reads a #private field', async () => {
    @Configuration()
    class Caching {
      @Autowired(Pool) #source!: Pool;
      @Bean({ provides: Cache }) cache() {
        return new Cache(this.#source);
      }
    }

    expect(await warningsOf(Data, Caching)).toEqual([expect.stringContaining('caching.#source is read before')]);
  });

  test('one that reads the field later is not, and finds an ordinary field', async () => {
    @Configuration()
    class Caching {
      @Autowired(forward(() => Pool)) source!: Pool;
      @Bean({ provides: Cache }) cache() {
        return new Cache(() => this.source);
      }
    }
    const logger = recordingLogger();
    const context = await ApplicationContext.start([Data, Caching], { logger });

    expect(logger.warnings).toEqual([]);
    expect(Object.getOwnPropertyDescriptor(context.getBean(Caching), 'source')).toEqual({
      value: context.getBean(Pool),
      enumerable: true,
      writable: true,
      configurable: true,
    });
  });
});
