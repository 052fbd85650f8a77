import {
  ApplicationContext,
  Autowired,
  Bean,
  type BeanCreationError,
  type BeanRegistration,
  Component,
  Configuration,
  ConfigurationProperties,
  PostConstruct,
  Value,
} from '@espalier/core';
import { failureOf } from '../../../test/support/index.js';

const OFTEN = 40;

async function start(...registrations: BeanRegistration[]) {
  const context = new ApplicationContext({ properties: { 'app.size': 3, 'app.fast': false } });
  for (const each of registrations) context.registerBean({ scope: 'prototype', ...each } as never);
  await context.refresh();
  return context;
}

/** Gets a bean often enough for its plan to be compiled, and checks that each is like the first. */
function heat<T>(context: ApplicationContext, name: string): T {
  const beans = Array.from({ length: OFTEN }, () => context.getBean<T>(name));
  expect(new Set(beans).size).toBe(OFTEN);
  for (const bean of beans) expect(bean).toEqual(beans[0]);
  return beans.at(-1)!;
}

@Component()
class Part {
  readonly steps: unknown[] = [];
  @Value('${app.fast}') fast = true;
  @Autowired('clock') #clock: unknown;
  setBeanName(name: string) {
    this.steps.push(name, this.#clock);
  }
  // oxlint-disable-next-line no-unused-private-class-members -- the container calls it
  @PostConstruct() #first() {
    this.steps.push('private');
  }
  @PostConstruct() second() {
    this.steps.push('public');
  }
  afterPropertiesSet() {
    this.steps.push('conventional');
  }
}
const clock = { name: 'clock', scope: 'singleton', useValue: 'noon' };
const init = (part: Part) => part.steps.push('function');

test.each<[string, BeanRegistration]>([
  ['a class', { useClass: Part }],
  ['a factory that declares its class', { provides: Part, useFactory: () => new Part() }],
  ['a factory that does not', { useFactory: () => new Part() }],
])('a prototype from %s takes every step each time', async (_, registration) => {
  const context = await start(clock, { name: 'part', init, ...registration });

  expect(heat(context, 'part')).toMatchObject({
    fast: false,
    steps: ['part', 'noon', 'private', 'public', 'conventional', 'function'],
  });
});

test('so does one from a @Bean method, and one that is bound to properties', async () => {
  @ConfigurationProperties('app')
  class Settings {
    size = 0;
    fast = true;
  }
  @Configuration()
  class Config {
    readonly unit = 'kg';
    @Bean({ provides: Array, scope: 'prototype', deps: [Settings] }) load({ size }: Settings) {
      return [size, this.unit];
    }
  }
  const context = await start({ useClass: Config, scope: 'singleton' }, { useClass: Settings });

  expect(heat(context, 'load')).toEqual([3, 'kg']);
});

describe('a factory that has often returned the same kind of object', () => {
  async function thenReturning(next: (context: ApplicationContext) => unknown) {
    let make: typeof next = () => ({ size: 1 });
    const context: ApplicationContext = await start(
      { name: 'shared', scope: 'singleton', useFactory: () => ({ afterPropertiesSet: jest.fn() }) },
      { name: 'part', useFactory: () => make(context) },
      { name: 'whole', deps: ['part'], useFactory: (part: unknown) => [part] },
    );
    heat(context, 'whole');
    make = next;
    return { context, get: () => context.getBean<unknown[]>('whole')[0] };
  }

  test.each([null, 0, 'text'])('may return %p', async (value) => {
    expect((await thenReturning(() => value)).get()).toBe(value);
  });

  test('may return one with a hook', async () => {
    const afterPropertiesSet = jest.fn();

    (await thenReturning(() => ({ afterPropertiesSet }))).get();

    expect(afterPropertiesSet).toHaveBeenCalledTimes(1);
  });

  test('may return a singleton, which is not initialised again', async () => {
    const { get } = await thenReturning((context) => context.getBean('shared'));

    expect((get() as { afterPropertiesSet: unknown }).afterPropertiesSet).toHaveBeenCalledTimes(1);
  });

  test('may return a promise, which only getBeanAsync waits for', async () => {
    const { context, get } = await thenReturning(async () => 'late');

    expect(get).toThrow(/^whole is not ready/);
    expect(await context.getBeanAsync('whole')).toEqual(['late']);
  });

  test.each([
    ['throws', () => JSON.parse('{') as unknown, /JSON/],
    ['returns nothing', () => undefined, /returned undefined/],
    ['returns one whose hook throws', () => ({ afterPropertiesSet: () => JSON.parse('{') as unknown }), /JSON/],
  ])('fails with the whole path if it %s', async (_, next, message) => {
    const error = await failureOf<BeanCreationError>((await thenReturning(next)).get);

    expect([error.path, error.message]).toEqual([['whole', 'part'], expect.stringMatching(message)]);
  });
});

test('a post-processor that judges by class is asked once for one, and sees each instance that it applies to', async () => {
  class Wanted {}
  class Other {}
  const asked: string[] = [];
  const processor = {
    judgesByClass: true,
    appliesTo: (bean: object) => (asked.push(bean.constructor.name), bean instanceof Wanted),
    postProcessAfterInitialization: (bean: unknown) => ({ wrapped: bean }),
  };
  const context = await start({ useValue: processor, scope: 'singleton' }, { useClass: Wanted }, { useClass: Other });

  expect([heat(context, 'wanted'), heat(context, 'other')]).toStrictEqual([{ wrapped: new Wanted() }, new Other()]);
  expect(asked).toEqual(['Wanted', 'Other']);
});
