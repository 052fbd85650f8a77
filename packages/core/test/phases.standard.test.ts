import { ApplicationContext, type Dependency, Lifecycle, provider } from '@espalier/core';

/** Each part is a name, its phase if it is a `Lifecycle`, and what it needs. */
async function stepsOf(...parts: [name: string, phase: number | undefined, ...deps: Dependency[]][]) {
  const steps: string[] = [];
  const context = new ApplicationContext();
  for (const [name, phase, ...deps] of parts) {
    const useFactory = () => ({ phase, start: () => steps.push(`+${name}`), stop: () => steps.push(`-${name}`) });
    context.registerBean({
      name,
      deps,
      useFactory,
      destroy: false,
      provides: phase === undefined ? [] : Lifecycle,
    } as never);
  }
  await context.refresh();
  await context.close();
  return steps.join(' ');
}

test('a bean starts after the one that it depends on and stops before it, whatever their phases', async () => {
  expect(await stepsOf(['db', 9], ['server', 1, 'db'])).toBe('+db +server -server -db');
});

test('so it does through a bean that is no Lifecycle, and its dependencies keep the order of their phases', async () => {
  const steps = await stepsOf(['db', 9], ['bus', 5], ['orders', undefined, 'db', 'bus'], ['server', 1, 'orders']);

  expect(steps).toBe('+bus +db +server -server -db -bus');
});

test('the others start by ascending phase and stop by descending phase', async () => {
  expect(await stepsOf(['db', 9], ['server', 1, 'db'], ['cron', 5], ['log', 0])).toBe(
    '+log +db +server +cron -server -db -cron -log',
  );
});

test('a bean that may be looked up later keeps its phase', async () => {
  expect(await stepsOf(['worker', 9], ['server', 1, provider('worker')])).toBe('+server +worker -worker -server');
});
