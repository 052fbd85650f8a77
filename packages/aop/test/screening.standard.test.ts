import { inherits } from 'node:util';
import {
  AnnotationMatchingPointcut,
  DefaultPointcutAdvisor,
  getAdvised,
  matchingMethods,
  type Pointcut,
  pointcut,
  ProxyFactory,
} from '@espalier/aop';
import { annotation, type Class, decorate } from '@espalier/core';

const Marked = annotation('Marked');
const namesOf = (where: Pointcut, type: Class) => matchingMethods(where, type).map(({ name }) => name);

/** A class that notes each time the methods which it inherits are listed. */
function watchedClass() {
  const reads = { count: 0 };
  class Watched {}
  const ownKeys = (methods: object) => (reads.count++, Reflect.ownKeys(methods));
  Object.setPrototypeOf(Watched.prototype, new Proxy({ run() {} }, { ownKeys }));
  return { Watched, reads };
}

describe('ruling a class out', () => {
  it.each<[string, Pointcut]>([
    ['an annotation', new AnnotationMatchingPointcut(Marked)],
    ['an annotation on a method', new AnnotationMatchingPointcut({ onMethod: Marked })],
    ['a class filter', { classFilter: { matches: () => false } }],
    ...[
      '@annotation(Marked)',
      '@within(Marked)',
      'within(Other)',
      'target(Other)',
      'bean(other)',
      'execution(* Other.*(..))',
      'execution(* run(..)) && within(Other)',
      'within(Other) || @annotation(Marked)',
    ].map((text): [string, Pointcut] => [text, pointcut(text)]),
  ])('does not read its methods for %s', (_, where) => {
    const { Watched, reads } = watchedClass();
    expect(namesOf(where, Watched)).toEqual([]);
    expect(reads.count).toBe(0);
  });

  it.each(['!@annotation(Marked)', 'within(Other) || execution(* run(..))'])('reads them for %s', (text) => {
    const { Watched, reads } = watchedClass();
    expect(namesOf(pointcut(text), Watched)).toEqual(['run']);
    expect(reads.count).toBe(1);
  });

  it('counts a class of which only the prototype is inherited', () => {
    class Base {
      run() {}
    }
    decorate(Base, 'run', Marked());
    function Derived() {}
    inherits(Derived, Base);
    expect(namesOf(pointcut('within(Base)'), Derived as unknown as Class)).toEqual(['run']);
  });
});

describe('objects with the same advisors', () => {
  class Job {
    run() {}
  }
  const [outer, inner] = [1, 2].map((order) => new DefaultPointcutAdvisor({}, { before() {} }, { order }));

  it('share a prototype, in whatever order the advisors came', () => {
    const one = new ProxyFactory(new Job()).addAdvisor(outer!).addAdvisor(inner!).getProxy();
    const other = new ProxyFactory(new Job()).addAdvisor(inner!).addAdvisor(outer!).getProxy();
    expect(Object.getPrototypeOf(one)).toBe(Object.getPrototypeOf(other));
  });

  it('change their advisors each on its own', () => {
    const factory = new ProxyFactory(new Job()).addAdvisor(outer!).addAdvisor(inner!);
    const [one, other] = [getAdvised(factory.getProxy())!, getAdvised(factory.getProxy())!];
    expect([one.removeAdvisor(outer!), one.removeAdvisor(outer!)]).toEqual([true, false]);
    expect([one.advisors, other.advisors]).toEqual([[inner], [outer, inner]]);
  });
});
