import { join } from 'node:path';
import { Advisor, EnableAspects, IntroductionAdvisor } from '@espalier/aop';
import { Async, currentTask, EnableAsync } from '@espalier/async';
import { ApplicationContext, Bean, Component, Configuration } from '@espalier/core';
import { generatePrisma } from '../../../../test/support/prisma.js';
import { Enabled, start, where } from './support.js';

const MODES = ['proxy', 'weave'] as const;

test('@Async works on a subclass of PrismaClient, in both modes', async () => {
  using prisma = generatePrisma(join(__dirname, '../../../aop'), 'model User {\n  id Int @id\n}');
  for (const mode of MODES) {
    @Component()
    @EnableAsync({ mode })
    class Database extends prisma.PrismaClient {
      constructor() {
        super(prisma.optionsFor({}));
      }

      @Async()
      async purge() {
        return [currentTask() !== undefined, typeof this.user.deleteMany];
      }
    }
    await using context = await ApplicationContext.start([Database]);
    expect(await context.getBean(Database).purge()).toEqual([true, 'function']);
  }
});

const cases = MODES.flatMap((async) => MODES.flatMap((aspects) => [-1, 1].map((order) => ({ async, aspects, order }))));

test.each(cases)('@Async works on an introduced method: %j', async ({ async, aspects, order }) => {
  class Exporting {
    @Async()
    async export() {
      return currentTask() !== undefined;
    }
  }

  @Component()
  class Orders {}

  @Configuration()
  @EnableAsync({ mode: async, order })
  @EnableAspects({ mode: aspects, order: 0 })
  class Config {
    @Bean({ provides: Advisor })
    static exporting() {
      return new IntroductionAdvisor(Exporting, { classFilter: { matches: (type) => type === Orders } });
    }
  }

  await using context = await ApplicationContext.start([Config, Orders]);
  expect(await (context.getBean(Orders) as Exporting).export()).toBe(true);
  expect(() => context.describe()).not.toThrow();
});

test.each([-1, 1])('an introduced @Async method is checked at startup like any other (order %i)', async (order) => {
  class Exporting {
    @Async('nowhere')
    async export() {}
  }

  @Component()
  class Orders {}

  @Configuration()
  @EnableAsync({ order })
  @EnableAspects({ order: 0 })
  class Config {
    @Bean({ provides: Advisor })
    static exporting() {
      return new IntroductionAdvisor(Exporting, { classFilter: { matches: (type) => type === Orders } });
    }
  }

  await expect(ApplicationContext.start([Config, Orders])).rejects.toThrow('nowhere');
});

test('a method that is inherited through the prototype alone is asynchronous', async () => {
  class Base {
    @Async() async run() {
      return where();
    }
  }
  class Heir {}
  Object.setPrototypeOf(Heir.prototype, Base.prototype);
  const { context } = await start([Enabled, Heir]);
  expect(await (context.getBean(Heir) as Base).run()).toBe('task');
});
