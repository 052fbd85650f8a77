import { ApplicationContext, type ContextHealth, HealthIndicator, Lifecycle } from '@espalier/core';
import { failureOf } from '../../../test/support/index.js';

async function startWith(checks: Record<string, (signal: AbortSignal) => unknown>, parent?: ApplicationContext) {
  const context = new ApplicationContext({ parent });
  for (const [name, checkHealth] of Object.entries(checks)) {
    context.registerBean({ name, provides: HealthIndicator, useFactory: () => ({ checkHealth }) as HealthIndicator });
  }
  await context.refresh();
  return context;
}

test('a context is up only while it runs', async () => {
  const context = new ApplicationContext();
  const seen: ContextHealth[] = [];
  const look = async () => seen.push(await context.health());
  class Server extends Lifecycle {
    start = look;
    stop = look;
  }

  await look();
  await context.register(Server).refresh();
  await look();
  await context.close();
  await look();

  expect(seen.map(({ state, status }) => `${state} ${status}`)).toEqual([
    'new down',
    'starting down',
    'running up',
    'closing down',
    'closed down',
  ]);
});

test('a part that is down, fails, gives nonsense or does not answer takes it down, and says why', async () => {
  let signal: AbortSignal | undefined;
  await using context = await startWith({
    fine: () => ({ status: 'up', details: { size: 3 } }),
    full: async () => ({ status: 'down' }),
    broken: () => Promise.reject(new Error('refused')),
    vague: () => true,
    silent: (given) => new Promise(() => (signal = given)),
  });

  expect(await context.health({ timeoutMs: 1 })).toEqual({
    status: 'down',
    isReady: false,
    state: 'running',
    parts: {
      fine: { status: 'up', details: { size: 3 } },
      full: { status: 'down' },
      broken: { status: 'down', details: { error: 'refused' } },
      vague: {
        status: 'down',
        details: { error: "checkHealth() must return { status: 'up' } or { status: 'down' }." },
      },
      silent: { status: 'down', details: { error: 'It did not answer within 1 ms.' } },
    },
  });
  expect(signal!.aborted).toBe(true);
});

test("a child reports its parent's parts too", async () => {
  await using parent = await startWith({ database: () => ({ status: 'down' }) });
  await using child = await startWith({ cache: () => ({ status: 'up' }) }, parent);

  expect(await child.health()).toMatchObject({ status: 'down', parts: { database: {}, cache: {} } });
});

test('a Drainable and a lazy indicator are asked, and a client that happens to have the method is not', async () => {
  const checkHealth = () => ({ status: 'up' }) as const;
  await using context = new ApplicationContext()
    .registerBean({ name: 'client', useFactory: () => ({ checkHealth }) })
    .registerBean({ name: 'disk', lazy: true, provides: HealthIndicator, useFactory: () => ({ checkHealth }) })
    .registerBean({ name: 'pool', useFactory: () => ({ checkHealth, unfinishedTasks: 0, async drainTasks() {} }) });
  await context.refresh();

  expect(Object.keys((await context.health()).parts).sort()).toEqual(['disk', 'pool']);
});

test('a time limit that is no positive number is refused', async () => {
  expect((await failureOf(new ApplicationContext().health({ timeoutMs: NaN }))).code).toBe('INVALID_OPTION');
});
