import { Autowired, Bean, Component, Configuration, optional, token, Value } from '@espalier/core';
import { start, wiringErrorOf } from './support.js';

class Database {}
interface Clock {
  now(): number;
}
const Clock = token<Clock>('Clock');

test('emitted types stand in for deps and provides', async () => {
  @Component()
  class Orders {
    @Autowired() field!: Database;
    constructor(readonly database: Database) {}
  }
  @Configuration()
  class AppConfig {
    @Bean() database(): Database {
      return new Database();
    }
    @Bean() wrapper(database: Database) {
      return { database };
    }
  }
  await using context = await start(AppConfig, Orders);
  const { field, database } = context.getBean(Orders);
  for (const given of [field, database, context.getBean<Orders>('wrapper').database])
    expect(given).toBe(context.getBean(Database));
});

test('a parameter can name its own dependency', async () => {
  class Orders {
    constructor(
      readonly clock: Clock | undefined,
      readonly limit: number,
    ) {}
  }
  Reflect.defineMetadata('design:paramtypes', [Object, Number], Orders);
  Autowired(optional(Clock))(Orders, undefined, 0);
  Value('${limit:5}')(Orders, undefined, 1);
  await using context = await start(Orders);
  expect(context.getBean(Orders)).toEqual({ clock: undefined, limit: 5 });
});

test('an interface or a primitive is an unknown type, in a constructor, an inherited one and a @Bean method', async () => {
  @Component()
  class Orders {
    constructor(
      readonly database: Database,
      readonly clock: Clock,
    ) {}
    @Bean() label(text: string) {
      return text;
    }
  }
  class Inheriting extends Orders {}
  for (const type of [Orders, Inheriting]) {
    const { problems } = await wiringErrorOf([Database, type]);
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(
        `constructor parameter 2 of class ${type.name} .* only Object, as it does for an interface`,
      ),
      expect.stringMatching(/factory parameter 1 of \w+\.label\(\) .* only String/),
    ]);
  }
});
