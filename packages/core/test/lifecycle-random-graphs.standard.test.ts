import { ApplicationContext, Autowired, BeanCreationError, decorate } from '@espalier/core';
import fc from 'fast-check';
import { recordingLogger, turns } from '../../../test/support/index.js';

const beans = fc.array(
  fc.record({
    /** Constructor arguments point to earlier beans, so they never form a loop. Fields point anywhere. */
    args: fc.array(fc.nat(), { maxLength: 2 }),
    fields: fc.array(fc.nat(), { maxLength: 2 }),
    initTurns: fc.nat(3),
    lazy: fc.boolean(),
    fails: fc.nat(15).map((n) => n === 0),
    destroyTurns: fc.nat(2),
    destroyFails: fc.nat(3).map((n) => n === 0),
  }),
  { minLength: 1, maxLength: 8 },
);

test('in any graph, refresh settles, a bean is built and destroyed once, and order holds outside of cycles', async () => {
  const property = fc.asyncProperty(beans, fc.option(fc.nat(4)), async (specs, closeAfter) => {
    const ready: number[] = [];
    const destroyed: number[] = [];
    const built: number[] = [];
    const builtAfter = new Map<number, number[]>();
    const destroyedAfter = new Map<number, number[]>();
    const context = new ApplicationContext({ logger: recordingLogger() });

    const needs = specs.map(({ args, fields, initTurns, lazy, fails, destroyTurns, destroyFails }, index) => {
      const inConstructor = index === 0 ? [] : args.map((n) => n % index);
      const inFields = fields.map((n) => n % specs.length);
      const finish = () => {
        if (fails) throw new Error('refused');
        ready.push(index);
      };
      class Part {
        constructor(..._dependencies: unknown[]) {
          built.push(index);
          builtAfter.set(index, [...ready]);
        }
      }
      inFields.forEach((target, field) => decorate(Part, `field${field}`, Autowired(`b${target}`)));
      context.registerBean({
        name: `b${index}`,
        useClass: Part,
        deps: inConstructor.map((target) => `b${target}`),
        lazy,
        init: () => (initTurns === 0 ? finish() : turns(initTurns).then(finish)),
        destroy: () => {
          destroyedAfter.set(index, [...destroyed]);
          const end = () => {
            destroyed.push(index);
            if (destroyFails) throw new Error('stuck');
          };
          return destroyTurns === 0 ? end() : turns(destroyTurns).then(end);
        },
      });
      return [...inConstructor, ...inFields];
    });
    const reaches = (from: number, to: number) => {
      const seen = new Set([from]);
      for (const each of seen) for (const next of needs[each]!) seen.add(next);
      return seen.has(to);
    };

    const refresh = context.refresh().catch((error: unknown) => error);
    await (closeAfter === null ? refresh : turns(closeAfter));
    await context.close();
    const outcome = await refresh;

    expect(built).toEqual([...new Set(built)]);
    expect(destroyed.toSorted((a, b) => a - b)).toEqual([...new Set(ready)].sort((a, b) => a - b));
    for (const [index, before] of builtAfter) {
      const outside = needs[index]!.filter((dependency) => !reaches(dependency, index));
      expect(before).toEqual(expect.arrayContaining(outside));
      if (!ready.includes(index)) continue;
      for (const dependency of outside) expect(destroyedAfter.get(dependency)).toContain(index);
    }
    if (closeAfter !== null) return;
    const mustFail = specs.some(({ lazy }, from) => !lazy && specs.some(({ fails }, to) => fails && reaches(from, to)));
    expect(outcome).toEqual(mustFail ? expect.any(BeanCreationError) : undefined);
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});
