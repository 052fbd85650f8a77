import { annotatedMethods, defineAdvice, matchingMethods } from '@espalier/aop';
import { annotation, ApplicationContext, type Class, decorate, PostConstruct } from '@espalier/core';

const [Logged, Timed] = [annotation('Logged'), annotation('Timed')];
const pointcut = annotatedMethods([Logged, Timed], ['configure']);
const matched = (type: Class) => matchingMethods(pointcut, type).map(({ name }) => name);

test('it matches the methods that have any of the annotations, and their overrides', () => {
  class Base {
    @Timed() first() {}
    second() {}
    @Logged() configure() {}
  }
  class Heir extends Base {
    override first() {}
  }

  expect(matched(Heir)).toEqual(['first', 'configure']);
});

test('on a class it spares hooks, what the language calls, and the names that it was given', () => {
  @Logged()
  class Report {
    @PostConstruct() load() {}
    configure() {}
    toJSON() {}
    render() {}
  }

  expect(matched(Report)).toEqual(['render']);
});

test('an annotation that is applied after a first answer counts', () => {
  class Late {
    @Logged() first() {}
    second() {}
    third() {}
  }

  expect(matched(Late)).toEqual(['first']);
  expect(matched(decorate(Late, 'third', Timed()))).toEqual(['first', 'third']);
  expect(matched(decorate(Late, Logged()))).toEqual(['first', 'second', 'third']);
});

test('defined advice reaches a method that is inherited through the prototype alone', async () => {
  const Doubled = defineAdvice('Doubled', { prepare: () => (call) => 2 * (call.proceed() as number) });
  class Base {
    @Doubled() count() {
      return 2;
    }
  }
  @Doubled.enable()
  class Heir {}
  Object.setPrototypeOf(Heir.prototype, Base.prototype);
  await using context = await ApplicationContext.start([Heir]);

  expect((context.getBean(Heir) as Base).count()).toBe(4);
});
