import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  AbstractAdvisingBeanPostProcessor,
  ComposablePointcut,
  DefaultPointcutAdvisor,
  ProxyFactory,
  matchingMethods,
  NameMatchMethodPointcut,
  type Pointcut,
  pointcut,
  PointcutSyntaxError,
} from '@espalier/aop';
import { annotation, ApplicationContext } from '@espalier/core';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { failureOf } from '../../../test/support/index.js';
import { Greeter, tag } from './support.js';

const Timed = annotation('Timed');
const Audited = annotation('Audited');

class BaseService {
  start() {}
  findAll() {}
  @Timed() stop() {}
}

@Audited()
class OrderService extends BaseService {
  override findAll() {}
  @Timed() findById() {}
  save() {}
}

class RushOrderService extends OrderService {
  override save() {}
  @Audited() expedite() {}
}

class UserRepository {
  findAll() {}
  @Timed() @Audited() save() {}
  saveAll() {}
}

const matched = (where: Pointcut) =>
  [BaseService, OrderService, RushOrderService, UserRepository]
    .flatMap((type) => matchingMethods(where, type).map(String))
    .sort();

const rows = JSON.parse(readFileSync(join(__dirname, 'spring/pointcuts.json'), 'utf8')) as {
  expression: string;
  matches: string[];
}[];

describe('an expression', () => {
  test.each(rows)('matches as in Spring: $expression', ({ expression, matches }) => {
    expect(matched(pointcut(expression))).toEqual(matches);
  });

  test('takes operators as words, and binds "and" tighter than "or"', () => {
    const where = pointcut('execution(* expedite(..)) or within(User*)\n and not execution(* save*(..))');
    expect(matched(where)).toEqual(['RushOrderService.expedite', 'UserRepository.findAll']);
  });

  test('tells beans of one class apart by name and alias', async () => {
    await using context = new ApplicationContext();
    const advisor = new DefaultPointcutAdvisor(pointcut('bean(*-desk) && !bean(back*)'), tag('a'));
    class Advising extends AbstractAdvisingBeanPostProcessor {
      protected readonly advisor = advisor;
    }
    context.registerBean({ useValue: new Advising() });
    const names = ['front-desk', 'back-desk', 'porter', 'clerk'];
    for (const name of names) {
      context.registerBean({ name, useClass: Greeter, aliases: name === 'clerk' ? ['help-desk'] : [] });
    }
    await context.refresh();
    expect(names.map((name) => context.getBean<Greeter>(name).leave())).toEqual(['a(bye)', 'bye', 'bye', 'a(bye)']);
    expect(matched(pointcut('bean(*)'))).toEqual([]);
  });
});

describe('a syntax error', () => {
  test.each([
    ['', 0, 'Expected one of'],
    ['args(x)', 0, 'Expected one of'],
    ['within(A) &&', 12, 'Expected one of'],
    ['within(A) & within(B)', 10, 'Expected "&&"'],
    ['(within(A)', 10, 'Expected ")"'],
    ['bean()', 5, 'Expected a bean name'],
    ['execution(void save(..))', 10, 'A return type cannot be checked'],
    ['execution(* save(String))', 17, 'Parameters cannot be checked'],
    ['execution(* save(.., int))', 19, 'Parameters cannot be checked'],
    ['execution(* save())', 17, 'Parameters cannot be checked'],
    ['execution(* com.shop.Orders.save(..))', 20, 'Classes have no packages'],
  ])('in %p is at %i', async (expression, position, reason) => {
    const error = await failureOf(() => pointcut(expression));
    expect(error).toMatchObject({ code: 'POINTCUT_SYNTAX', expression, position });
    expect(error.message).toContain(reason);
  });

  test('points at the place', async () => {
    const { message } = await failureOf(() => pointcut('within(A B)'));
    expect(message).toBe('Expected ")", at position 9:\n   within(A B)\n            ^');
  });

  test('comes after 4096 characters', () => {
    const longest = `${'bean(a)||'.repeat(450)}execution(* expedite(..))`.padEnd(4096);
    expect(matched(pointcut(longest))).toEqual(['RushOrderService.expedite']);
    expect(() => pointcut(`${longest} `)).toThrow('Longer than 4096 characters');
  });

  test.each([
    ['(', ')'],
    ['!', ''],
  ])('comes after 64 levels of %s', (open, close) => {
    const nested = (depth: number) => pointcut(`${open.repeat(depth)}execution(* expedite(..))${close.repeat(depth)}`);
    expect(matched(nested(64))).toEqual(['RushOrderService.expedite']);
    expect(() => nested(65)).toThrow('Nested deeper than 64 levels');
  });

  test('is the only way in which a random or damaged expression fails', () => {
    const token = fc.constantFrom(...'execution within( bean( @within( ( ) (..) * + . ! && || not A ${ 😀'.split(' '));
    const noise = fc.oneof(fc.string({ unit: token }), fc.string({ unit: 'binary' }), fc.constant(''));
    const damaged = fc
      .tuple(fc.constantFrom(...rows), fc.nat(80), fc.nat(3), noise)
      .map(([{ expression }, at, cut, added]) => expression.slice(0, at) + added + expression.slice(at + cut));
    const outcomes = new Set<string>();
    const parsesOrPoints = (text: string) => {
      try {
        matched(pointcut(text));
        outcomes.add('pointcut');
        return true;
      } catch (error) {
        outcomes.add('error');
        return error instanceof PointcutSyntaxError && error.position >= 0 && error.position <= text.length;
      }
    };
    fc.assert(fc.property(fc.oneof(noise, damaged), parsesOrPoints), { seed: 7, numRuns: 5000 });
    expect(outcomes.size).toBe(2);
  });
});

describe('a tagged template', () => {
  test('takes classes, annotations, pointcuts and text', () => {
    const finders = pointcut`execution(* ${OrderService}+.${'find'}*(..))`;
    expect(matched(pointcut`${finders} && @annotation(${Timed}) && !target(${RushOrderService})`)).toEqual([
      'OrderService.findById',
    ]);
    expect(matched(pointcut`@within(${Audited})`)).toEqual(matched(pointcut('@within(Audited)')));
  });

  test('tells apart namesakes, which a string does not', () => {
    const { UserRepository: Namesake } = { UserRepository: class extends Greeter {} };
    expect(matchingMethods(pointcut('target(UserRepository)'), Namesake)).toHaveLength(2);
    expect(matchingMethods(pointcut`target(${UserRepository})`, Namesake)).toEqual([]);
    expect(matched(pointcut`@annotation(${annotation('Timed')})`)).toEqual([]);
  });

  test.each([
    [() => pointcut`within(${undefined as never})`, 7],
    [() => pointcut`within(${Timed})`, 7],
    [() => pointcut`within(Rush${OrderService})`, 11],
    [() => pointcut`bean(my${OrderService})`, 7],
    [() => pointcut`@annotation(${OrderService})`, 12],
    [() => pointcut`!${OrderService}`, 1],
  ])('refuses a misplaced reference (%#)', async (make, position) => {
    expect(await failureOf(make)).toMatchObject({ code: 'POINTCUT_SYNTAX', position });
  });

  test.each([[undefined], [7], [['within(A)']]])('is not mistaken for %p', (source) => {
    expect(() => pointcut(source as never)).toThrow('pointcut() takes an expression');
  });

  test('survives minification, which a class name in a string does not', () => {
    const program = `
      import { matchingMethods, pointcut } from '@espalier/aop';
      import { annotation } from '@espalier/core';
      const Timed = annotation('Timed');
      class Orders { place() {} }
      class Rush extends Orders { @Timed() hurry() {} }
      const both = [pointcut\`within(\${Orders}+) && @annotation(\${Timed})\`, pointcut('within(Orders+)')];
      console.log(JSON.stringify(both.map((each) => matchingMethods(each, Rush).map(({ name }) => name))));`;
    const { code } = transformSync(program, { loader: 'ts', minify: true, format: 'iife', target: 'node20' });
    const output = execFileSync(process.execPath, { input: code, cwd: join(__dirname, '..'), encoding: 'utf8' });
    expect(JSON.parse(output)).toEqual([['hurry'], []]);
  });
});

describe('matching by name', () => {
  test('reads * as any run of characters', () => {
    const word = (...letters: string[]) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 });
    const agrees = (pattern: string, name: string) => {
      class Sample {
        [name]() {}
      }
      const isMatch = matchingMethods(new NameMatchMethodPointcut(pattern), Sample).length > 0;
      return isMatch === new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name);
    };
    fc.assert(fc.property(word('a', 'b', '*'), word('a', 'b'), agrees), { seed: 7, numRuns: 1000 });
  });

  test('takes several names and symbols, but not none', () => {
    class Shelf extends UserRepository {
      *[Symbol.iterator]() {}
    }
    const names = matchingMethods(new NameMatchMethodPointcut(['save'], Symbol.iterator), Shelf).map(
      ({ name }) => name,
    );
    expect(new Set(names)).toEqual(new Set(['save', Symbol.iterator]));
    expect(() => new NameMatchMethodPointcut()).toThrow('takes method names');
  });
});

describe('a run-time matcher', () => {
  const naming = (letter: string) =>
    new ComposablePointcut({
      methodMatcher: { matches: () => true, matchesArguments: (_, [name]) => String(name).includes(letter) },
    });
  const [a, b] = [naming('a'), naming('b')];

  test.each<[string, Pointcut, string[]]>([
    ['a union', a.union(b), ['a', 'b', 'ab']],
    ['an intersection', a.intersection(b), ['ab']],
    ['a negation', a.negate(), ['b', 'c']],
    ['a template', pointcut`within(Greeter) && ${a} && !${b}`, ['a']],
    ['a union with a certain match', a.union(pointcut('within(*)')), ['a', 'b', 'ab', 'c']],
    ['a matcher taken out of a combination', { methodMatcher: a.intersection(b).methodMatcher }, ['ab']],
  ])('sees each call in %s', (_, where, expected) => {
    const advisor = new DefaultPointcutAdvisor(where, { invoke: () => 'advised' });
    const greeter = new ProxyFactory(new Greeter()).addAdvisor(advisor).getProxy();
    expect(['a', 'b', 'ab', 'c'].filter((name) => greeter.greet(name) === 'advised')).toEqual(expected);
  });
});
