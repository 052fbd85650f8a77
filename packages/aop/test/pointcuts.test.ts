import {
  AnnotationMatchingPointcut,
  canApply,
  ComposablePointcut,
  DefaultPointcutAdvisor,
  matchingMethods,
  type Pointcut,
  ProxyFactory,
} from '@espalier/aop';
import { annotation, type Class } from '@espalier/core';
import { Greeter, methodsNamed, passThrough, tag } from './support.js';

const Timed = annotation<{ label?: string }>('Timed');
const timed = new AnnotationMatchingPointcut(Timed);

class Orders {
  @Timed({ label: 'method' }) place() {}
  list() {}
}

class RushOrders extends Orders {
  override place() {}
}

@Timed({ label: 'class' })
class Reports extends Orders {}

class YearlyReports extends Reports {}

const namesIn = (pointcut: Pointcut, ...types: Class[]) =>
  types.map((type) =>
    matchingMethods(pointcut, type)
      .map(({ name }) => String(name))
      .join(),
  );
const advisorAt = (pointcut: Pointcut) => new DefaultPointcutAdvisor(pointcut, passThrough);

describe('AnnotationMatchingPointcut', () => {
  test.each([
    ['anywhere', Timed, ['', 'place', 'place', 'place,list', 'place,list']],
    ['on the class', { onClass: Timed }, ['', '', '', 'place,list', 'place,list']],
    ['on the method', { onMethod: Timed }, ['', 'place', 'place', 'place', 'place']],
    ['on both', { onClass: Timed, onMethod: Timed }, ['', '', '', 'place', 'place']],
  ])('finds an annotation %s, inherited or not', (_, where, expected) => {
    expect(namesIn(new AnnotationMatchingPointcut(where), Greeter, Orders, RushOrders, Reports, YearlyReports)).toEqual(
      expected,
    );
  });

  test('tells apart annotations of the same name', () => {
    expect(namesIn(new AnnotationMatchingPointcut(annotation('Timed')), Reports)).toEqual(['']);
  });

  test('gives the options on a method precedence over those on its class', () => {
    expect(matchingMethods(timed, Reports).map((method) => method.findAnnotation(Timed)?.label)).toEqual([
      'method',
      'class',
    ]);
  });

  test.each([undefined, null, 'Timed', {}, { onClass: Timed, onMethod: undefined }, Timed()])('refuses %p', (where) => {
    expect(() => new AnnotationMatchingPointcut(where as never)).toThrow('needs an annotation');
  });

  test('refuses an annotation where no advice can run', () => {
    class WithField {
      @Timed() run = () => {};
    }
    class WithStatic {
      @Timed() static run() {}
      stop() {}
    }
    expect(() => namesIn(timed, WithField)).toThrow('@Timed cannot work on WithField.run, which is a field');
    expect(() => namesIn(timed, WithStatic)).toThrow('@Timed cannot work on WithStatic.run, which is static');
  });
});

describe('ComposablePointcut', () => {
  const within = (type: Class) => new ComposablePointcut({ classFilter: { matches: (other) => other === type } });

  test('starts from everything, and is not changed by its operations', () => {
    const all = new ComposablePointcut();
    expect(namesIn(all.intersection(timed), Orders)).toEqual(['place']);
    expect(namesIn(all.intersection(timed).negate(), Orders)).toEqual(['list']);
    expect(namesIn(all, Orders)).toEqual(['place,list']);
  });

  test('keeps each class with its own methods in a union', () => {
    const union = within(Orders)
      .intersection(methodsNamed('place'))
      .union(within(Reports).intersection(methodsNamed('list')));
    expect(namesIn(union, Orders, Reports, RushOrders)).toEqual(['place', 'list', '']);
  });

  const containing = (letter: string) =>
    new ComposablePointcut({
      methodMatcher: { matches: () => true, matchesArguments: (_, [text]) => String(text).includes(letter) },
    });

  test.each([
    ['union', containing('a').union(containing('b')), ['a', 'b', 'ab']],
    ['intersection', containing('a').intersection(containing('b')), ['ab']],
    ['negation', containing('a').negate(), ['', 'b']],
    ['union with a static match', containing('a').union(methodsNamed('greet')), ['', 'a', 'b', 'ab']],
    ['intersection with a static miss', containing('a').intersection(methodsNamed('leave')), []],
  ])('decides a run-time %s at each call', (_, pointcut, expected) => {
    const proxy = new ProxyFactory(new Greeter()).addAdvisor(new DefaultPointcutAdvisor(pointcut, tag('!'))).getProxy();
    expect(['', 'a', 'b', 'ab'].filter((text) => proxy.greet(text).startsWith('!'))).toEqual(expected);
  });

  test('refuses what is not a pointcut', () => {
    expect(() => new ComposablePointcut().union(undefined as never)).toThrow('Expected a Pointcut.');
    expect(() => new ComposablePointcut(Timed as never)).toThrow('Expected a Pointcut.');
  });
});

describe('canApply', () => {
  test('says whether any method matches', () => {
    expect([Greeter, Orders, RushOrders].map((type) => canApply(advisorAt(timed), type))).toEqual([false, true, true]);
  });

  test('does not count the constructor or the methods of Object', () => {
    expect(canApply(advisorAt(methodsNamed('constructor', 'toString')), Greeter)).toBe(false);
  });

  test('does not ask about the methods of a class that is filtered out', () => {
    const matches = jest.fn(() => true);
    expect(canApply(advisorAt({ classFilter: { matches: () => false }, methodMatcher: { matches } }), Greeter)).toBe(
      false,
    );
    expect(matches).not.toHaveBeenCalled();
  });

  test('refuses what is not an advisor or not a class', () => {
    expect(() => canApply(undefined as never, Orders)).toThrow('An advisor needs');
    expect(() => canApply(advisorAt(timed), new Orders() as never)).toThrow('Expected a class, but got Orders {}.');
  });
});
