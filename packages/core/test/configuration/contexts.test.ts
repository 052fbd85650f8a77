import {
  ApplicationContext,
  type ApplicationContextOptions,
  Bean,
  type BeanOptions,
  Component,
  Import,
  onBean,
  onMissingBean,
  onProperty,
  PreDestroy,
  token,
} from '@espalier/core';
import fc from 'fast-check';

type Options = Pick<BeanOptions, 'name' | 'profile' | 'when'> & { provides?: typeof Cache };
const Cache = token<number>('Cache');

function contextOf(beans: Options[], options?: ApplicationContextOptions) {
  const context = new ApplicationContext({ env: {}, ...options });
  for (const bean of beans) context.registerBean({ useValue: 1, ...bean });
  return context;
}
const namesIn = (context: ApplicationContext) =>
  context
    .getBeanDefinitions()
    .map(({ name }) => name)
    .sort();

describe('profiles', () => {
  test.each([
    ['prod', 1],
    ['!prod', 0],
    ['prod & us', 0],
    ['us | eu', 1],
    ['prod | us & dev', 1],
    ['!(prod & eu)', 0],
    ['default', 0],
  ])('%s under prod and eu', (profile, count) => {
    expect(namesIn(contextOf([{ profile }], { profiles: ['prod', 'eu'] }))).toHaveLength(count);
  });

  test.each(['a &', '(a', 'a b'])('%j is malformed', (profile) => {
    expect(() => contextOf([{ profile }]).validate()).toThrow('is malformed');
  });

  test('come from the option, else the property, else the parent', () => {
    const env = { ESPALIER_PROFILES_ACTIVE: 'a, b' };
    const parent = contextOf([], { env, profiles: 'c,d' });
    const contexts = [contextOf([]), contextOf([], { env }), parent, new ApplicationContext({ parent })];
    expect(contexts.map(({ environment }) => environment.activeProfiles)).toEqual([
      ['default'],
      ['a', 'b'],
      ['c', 'd'],
      ['c', 'd'],
    ]);
  });
});

describe('conditions', () => {
  test('a property condition looks at presence or value', () => {
    const beans = [
      { name: 'set', when: onProperty('a') },
      { name: 'unset', when: onProperty('z') },
      { name: 'off', when: onProperty('b') },
      { name: 'equal', when: onProperty('a', 'REDIS') },
      { name: 'false', when: onProperty('b', false) },
    ];
    expect(namesIn(contextOf(beans, { properties: { a: 'redis', b: 'off' } }))).toEqual(['equal', 'false', 'set']);
  });

  test('the order of registration does not matter', () => {
    const beans: Options[] = [
      { name: 'memory', provides: Cache, when: onMissingBean(Cache) },
      { name: 'redis', provides: Cache, when: () => true },
      { name: 'warmer', when: onBean(Cache) },
      { name: 'tiered', provides: Cache, when: onBean('warmer') },
      { name: 'alarm', when: onMissingBean('tiered') },
      { name: 'quiet', when: onMissingBean('alarm') },
    ];
    fc.assert(
      fc.property(fc.shuffledSubarray(beans, { minLength: beans.length }), (shuffled) => {
        const context = contextOf(shuffled);
        context.validate();
        expect(namesIn(context)).toEqual(['quiet', 'redis', 'tiered', 'warmer']);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test('conditions that wait for each other are a problem', () => {
    const beans = [
      { name: 'a', when: onMissingBean('b') },
      { name: 'b', when: onMissingBean('a') },
    ];
    expect(() => contextOf(beans).validate()).toThrow('a → b → a');
  });

  test('an async condition is refused', () => {
    expect(() => contextOf([{ when: (async () => false) as never }]).validate()).toThrow('must not be async');
  });

  test('a class takes its imports and @Bean methods with it, and they do not count against it', () => {
    class Imported {}
    @Component({ when: onMissingBean(Cache) })
    @Import(Imported)
    class Defaults {
      @Bean({ provides: Cache }) cache() {
        return 1;
      }
    }
    expect(namesIn(contextOf([]).register(Defaults))).toEqual(['cache', 'defaults', 'imported']);
    expect(namesIn(contextOf([{ name: 'own', provides: Cache }]).register(Defaults))).toEqual(['own']);
  });
});

describe('contexts', () => {
  class Mailer {
    static built = 0;
    closed = false;
    constructor() {
      Mailer.built++;
    }
    @PreDestroy() close() {
      this.closed = true;
    }
  }
  @Component({ deps: [Mailer] })
  class Signup {
    constructor(readonly mailer: Mailer) {}
  }

  test('a child sees the beans and properties of its parent, and closes alone', async () => {
    await using parent = await ApplicationContext.start([Mailer], { properties: { a: 1, b: 1 }, env: {} });
    const child = await ApplicationContext.start([Signup], { parent, properties: { b: 2 } });
    expect(child.getBean(Signup).mailer).toBe(parent.getBean(Mailer));
    expect([child, parent].map(({ environment }) => environment.resolve('${a}${b}'))).toEqual(['12', '11']);
    expect(parent.containsBean(Signup)).toBe(false);
    await child.close();
    expect(parent.getBean(Mailer).closed).toBe(false);
  });

  test('a child shadows a bean for its own consumers only', async () => {
    await using parent = await ApplicationContext.start([Mailer, Signup]);
    await using child = await ApplicationContext.start([Mailer, Signup], { parent });
    expect(child.getBean(Signup).mailer).toBe(child.getBean(Mailer));
    expect(child.getBean(Mailer)).not.toBe(parent.getBean(Signup).mailer);
  });

  test.each([{ provides: Mailer }, { name: 'mailer' }])(
    'an override serves all consumers, and the real bean is never built',
    async (target) => {
      const [fake, before] = [{}, Mailer.built];
      await using context = await ApplicationContext.start([Mailer, Signup], {
        overrides: [{ ...target, useValue: fake }],
      });
      expect(context.getBean(Signup).mailer).toBe(fake);
      expect(context.getBean('mailer')).toBe(fake);
      expect(Mailer.built).toBe(before);
    },
  );

  test('an override with a mistyped name is a problem', () => {
    expect(() => contextOf([], { overrides: [{ name: 'mialer', useValue: 1 }] }).validate()).toThrow(
      'replaces no bean',
    );
  });

  test('await using closes one context and leaves another alone', async () => {
    await using other = await ApplicationContext.start([Mailer]);
    let mailer;
    {
      await using context = await ApplicationContext.start([Mailer]);
      mailer = context.getBean(Mailer);
    }
    expect([mailer.closed, other.getBean(Mailer).closed]).toEqual([true, false]);
  });
});
