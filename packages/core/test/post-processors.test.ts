import { ApplicationContext, Autowired, BeanPostProcessor, Component, forward, lazy } from '@espalier/core';
import { failureOf, recordingLogger } from '../../../test/support/index.js';

function contextWith(...processors: BeanPostProcessor[]): ApplicationContext {
  const context = new ApplicationContext();
  processors.forEach((useValue, index) => context.registerBean({ name: `processor${index}`, useValue }));
  return context;
}

const appending = (text: string, order?: number): BeanPostProcessor => ({
  order,
  postProcessAfterInitialization: (bean) => (typeof bean === 'string' ? bean + text : undefined),
});

describe('a chain of post-processors', () => {
  test('runs by order, then by registration, each on the result of the one before', async () => {
    await using context = contextWith(appending('d'), appending('c', 5), appending('e'), appending('b', -1))
      .registerBean({
        name: 'first',
        order: -2,
        provides: BeanPostProcessor,
        useFactory: async () => appending('a', 99),
      })
      .registerBean({ name: 'word', useFactory: () => '>' })
      .registerBean({ name: 'holder', deps: ['word'], useFactory: (word) => [word] });
    await context.refresh();
    expect(context.getBean('word')).toBe('>abcde');
    expect(context.getBean('holder')).toEqual(['>abcde']);
  });

  test.each([undefined, null])('keeps the bean and goes on after %s', async (nothing) => {
    await using context = contextWith({ postProcessAfterInitialization: () => nothing }, appending('!'));
    await context.registerBean({ name: 'word', useFactory: () => 'hi' }).refresh();
    expect(context.getBean('word')).toBe('hi!');
  });

  test('sees lazy beans, and each instance of a prototype', async () => {
    let count = 0;
    await using context = contextWith(appending('!'))
      .registerBean({ name: 'late', lazy: true, useFactory: () => 'late' })
      .registerBean({ name: 'each', scope: 'prototype', useFactory: () => `${++count}` });
    await context.refresh();
    expect(['late', 'each', 'each'].map((name) => context.getBean(name))).toEqual(['late!', '1!', '2!']);
  });

  test('leaves destroy hooks to the original object', async () => {
    const close = jest.fn();
    const context = contextWith({ postProcessAfterInitialization: () => ({}) });
    await context.registerBean({ name: 'db', useFactory: () => ({ close }) }).refresh();
    await context.close();
    expect(close).toHaveBeenCalledTimes(1);
  });

  test('refuses a promise as a result, and the initialised bean is still destroyed', async () => {
    const close = jest.fn();
    const context = contextWith({ postProcessAfterInitialization: async (bean) => bean });
    context.registerBean({ name: 'db', useFactory: () => ({ close }) });
    expect((await failureOf(context.refresh())).message).toMatch(/db: processor0.*must be synchronous/);
    expect(close).toHaveBeenCalledTimes(1);
  });
});

describe('a post-processor that cannot do its work', () => {
  class Settings {}
  class Auditor {
    appliesTo(bean: object) {
      return bean instanceof Settings;
    }
    postProcessAfterInitialization() {}
  }

  test('is named along with the bean that was created too early for it', async () => {
    const logger = recordingLogger();
    @Component({ name: 'eager', deps: [Settings] })
    class Eager extends Auditor {
      constructor(readonly settings: Settings) {
        super();
      }
    }
    await (await ApplicationContext.start([Settings, Eager], { logger })).close();
    expect(logger.warnings).toEqual([expect.stringMatching(/settings was created before the post-processor eager/)]);
  });

  test('is no concern when it takes that bean lazily', async () => {
    const logger = recordingLogger();
    @Component({ deps: [lazy(Settings)] })
    class Patient extends Auditor {
      constructor(readonly settings: Settings) {
        super();
      }
    }
    await (await ApplicationContext.start([Settings, Patient], { logger })).close();
    expect(logger.warnings).toEqual([]);
  });

  test('is reported when only its instance shows what it is', async () => {
    const logger = recordingLogger();
    class Arrow {
      postProcessAfterInitialization = () => {};
    }
    await using context = new ApplicationContext({ logger }).register(Arrow);
    await context.registerBean({ name: 'made', useFactory: () => new Auditor() }).refresh();
    expect(logger.warnings).toEqual([
      expect.stringMatching(/^arrow is a post-processor[^]*as methods/),
      expect.stringMatching(/^made is a post-processor[^]*provides/),
    ]);
  });
});

describe('in a cycle of fields', () => {
  class Hen {
    @Autowired(forward(() => Egg)) egg?: object;
  }
  class Egg {
    @Autowired(Hen) hen?: object;
  }
  const wrap = (target: unknown) => ({ target });

  test('every holder has the early reference that getBean gives, made once for each bean', async () => {
    const getEarlyBeanReference = jest.fn(wrap);
    await using context = contextWith({ getEarlyBeanReference }).register(Hen, Egg);
    await context.refresh();
    const hen = context.getBean<{ target: Hen }>('hen');
    const egg = context.getBean<{ target: Egg }>('egg');
    expect(hen.target.egg).toBe(egg);
    expect(egg.target.hen).toBe(hen);
    expect(getEarlyBeanReference).toHaveBeenCalledTimes(2);
  });

  test('replacing a bean that others already hold is an error with the fix', async () => {
    const context = contextWith({ postProcessAfterInitialization: wrap }).register(Hen, Egg);
    await expect(context.refresh()).rejects.toThrow(/replaced it.*getEarlyBeanReference/);
  });
});
