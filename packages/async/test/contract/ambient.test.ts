import { AsyncResource } from 'node:async_hooks';
import {
  Async,
  ConcurrentTaskExecutor,
  type ExecutorOptions,
  PooledTaskExecutor,
  SimpleAsyncTaskExecutor,
  SyncTaskExecutor,
  type Task,
  TaskExecutor,
} from '@espalier/async';
import { ambient, type ApplicationContext, Component, PostConstruct } from '@espalier/core';
import { deferred, turns } from '../../../../test/support/index.js';
import { configurer, Enabled, start } from '../annotation/support.js';

const tenant = ambient<string>();
const lock = ambient<string>({ followsAsyncCalls: false });
const look = () => [tenant.get(), lock.get()];
const withBoth = <T>(fn: () => T) => tenant.run('acme', () => lock.run('held', fn));
const [BOTH, TENANT_ONLY] = [
  ['acme', 'held'],
  ['acme', undefined],
];

class Work {
  @Async() async look() {
    const atFirst = look();
    await turns();
    return [atFirst, look()];
  }
  @Async() async fail() {
    throw new Error('unheard');
  }
}

class Inline extends TaskExecutor {
  readonly stats = { active: 0, queued: 0, completed: 0, failed: 0, rejected: 0 };
  async submit<T>(task: Task<T>): Promise<T> {
    return task();
  }
}

const full = { corePoolSize: 1, queueCapacity: 0 };
const BUILT_IN: [string, (options?: ExecutorOptions) => TaskExecutor][] = [
  ['a pool', (options) => new PooledTaskExecutor({ corePoolSize: 1, ...options })],
  ['caller-runs', (options) => new PooledTaskExecutor({ ...full, rejectionPolicy: 'caller-runs', ...options })],
  ['a policy', (options) => new PooledTaskExecutor({ ...full, rejectionPolicy: (task) => task(), ...options })],
  ['SimpleAsyncTaskExecutor', (options) => new SimpleAsyncTaskExecutor(options)],
  ['SyncTaskExecutor', (options) => new SyncTaskExecutor(options)],
  ['ConcurrentTaskExecutor', (options) => new ConcurrentTaskExecutor((task) => task(), options)],
];

/** A decorator that notes what it sees, and takes the task back into the caller's whole context. */
function binding(seen: unknown[]): ExecutorOptions {
  return { taskDecorator: (task) => (seen.push(look()), AsyncResource.bind(task)) };
}

describe.each(['its own', 'borrowed'])('a value that does not follow calls, where the executor is %s', (whose) => {
  async function open(executor: TaskExecutor) {
    const handled = deferred<unknown>();
    const handler = configurer({ getAsyncUncaughtExceptionHandler: () => () => handled.resolve(look()) });
    const bean = (context: ApplicationContext) =>
      context.registerBean({ provides: TaskExecutor, useFactory: () => executor });
    const parent = (await start(whose === 'borrowed' ? [bean] : [])).context;
    const { context } = await start([Enabled, Work, handler, ...(whose === 'borrowed' ? [] : [bean])], { parent });
    return { work: context.getBean(Work), handled: handled.promise };
  }

  test.each([...BUILT_IN, ["a user's own executor", () => new Inline()]])(
    'stays with the caller on %s',
    async (_, make) => {
      const { work, handled } = await open(make());
      await withBoth(async () => {
        const calls = [work.look(), work.look()];
        void work.fail();
        expect(look()).toEqual(BOTH);
        expect((await Promise.all(calls)).flat()).toEqual([TENANT_ONLY, TENANT_ONLY, TENANT_ONLY, TENANT_ONLY]);
        expect(look()).toEqual(BOTH);
      });
      expect(await handled).toEqual(TENANT_ONLY);
    },
  );

  test.each(BUILT_IN)('is seen by the taskDecorator of %s, and not by the task behind it', async (_, make) => {
    const seen: unknown[] = [];
    const { work } = await open(make(binding(seen)));
    expect(await withBoth(() => work.look())).toEqual([TENANT_ONLY, TENANT_ONLY]);
    expect(seen).toEqual([BOTH]);
  });
});

test('the same holds for a call whose executor is still being created', async () => {
  const seen: unknown[] = [];
  @Component({ deps: [Work] })
  class Early {
    constructor(private readonly work: Work) {}
    @PostConstruct() async call() {
      seen.push(...(await withBoth(() => this.work.look())));
    }
  }
  const useFactory = () => turns().then(() => new PooledTaskExecutor(binding(seen)));
  await start([Enabled, Work, Early, (context) => context.registerBean({ provides: TaskExecutor, useFactory })]);
  expect(seen).toEqual([BOTH, TENANT_ONLY, TENANT_ONLY]);
});
