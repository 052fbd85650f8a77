import {
  ApplicationContext,
  Autowired,
  Bean,
  Configuration,
  optional,
  Service,
  token,
  Value,
  value,
} from '@espalier/core';

test('a context wires classes, factories, tokens and properties', async () => {
  const Clock = token<() => number>('Clock');
  class Metrics {}
  class Database {
    constructor(readonly url: string) {}
  }

  @Service({ deps: [Database, Clock] })
  class Orders {
    @Autowired(optional(Metrics)) metrics?: Metrics;
    @Value('${orders.limit:100}', Number) limit!: number;
    constructor(
      readonly database: Database,
      readonly now: () => number,
    ) {}
  }

  @Configuration()
  class AppConfig {
    @Bean({ provides: Database, deps: [value('${db.url}')] })
    async database(url: string) {
      return new Database(url);
    }
    @Bean({ provides: Clock }) clock() {
      return () => 7;
    }
  }

  await using context = await ApplicationContext.start([AppConfig, Orders], { properties: { 'db.url': 'pg://db' } });

  const orders = context.getBean(Orders);
  expect([orders.database.url, orders.now(), orders.limit, orders.metrics]).toEqual(['pg://db', 7, 100, undefined]);
});

test('a context is closed only once its beans are destroyed', async () => {
  const context = new ApplicationContext();
  const seen = [context.isClosed];
  await context.registerBean({ useFactory: () => ({}), destroy: () => seen.push(context.isClosed) }).refresh();

  await context.close();

  expect([...seen, context.isClosed]).toEqual([false, false, true]);
});
