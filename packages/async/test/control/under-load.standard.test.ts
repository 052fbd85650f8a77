import { join } from 'node:path';
import { AsyncAnnotationAdvisor, Async, currentTask, PooledTaskExecutor } from '@espalier/async';
import { ProxyFactory } from '@espalier/aop';
import fc from 'fast-check';
import { deferred, turns } from '../../../../test/support/index.js';
import { startProgram } from '../../../../test/support/process.js';

test('on SIGTERM a process finishes its running and queued tasks, closes their database, and exits 0', async () => {
  const program = startProgram([join(__dirname, 'sigterm.cjs')]);
  await program.printed('running');

  program.child.kill('SIGTERM');

  expect(await program.exited).toBe(0);
  expect(program.lines).toEqual(['running', ...[1, 2, 3, 4, 5].map((row) => `wrote ${row}`), 'database closed']);
});

test('a ConcurrentTaskExecutor leaves the limit to p-limit', async () => {
  const program = startProgram([join(__dirname, 'p-limit.mjs')]);

  expect([await program.exited, program.lines]).toEqual([0, ['2 active, 1 queued', '1,2,3']]);
});

class Work {
  @Async() async run(task: () => unknown, _signal: AbortSignal): Promise<unknown> {
    return task();
  }
}

const sizes = fc.tuple(fc.nat(3), fc.nat(2), fc.nat(3)).map(([core, extra, queueCapacity]) => ({
  corePoolSize: core,
  maxPoolSize: Math.max(1, core + extra),
  queueCapacity,
}));

const step = fc.oneof(
  { weight: 8, arbitrary: fc.record({ do: fc.constant('submit' as const), listens: fc.boolean() }) },
  {
    weight: 6,
    arbitrary: fc.record({
      do: fc.constantFrom('finish' as const, 'fail' as const, 'abort' as const),
      which: fc.nat(),
    }),
  },
  { weight: 4, arbitrary: fc.record({ do: fc.constant('wait' as const) }) },
  { weight: 2, arbitrary: fc.record({ do: fc.constant('resize' as const), sizes }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('close' as const) }) },
);

const policy = fc.constantFrom('abort' as const, 'caller-runs' as const, 'discard' as const, 'discard-oldest' as const);

test('whatever is done to a pool, every promise settles, limits hold, and each failure is reported once', async () => {
  const property = fc.asyncProperty(
    sizes,
    policy,
    fc.array(step, { maxLength: 40, size: 'max' }),
    async (initial, rejectionPolicy, steps) => {
      const executor = new PooledTaskExecutor({ ...initial, rejectionPolicy });
      const calls: {
        gate: ReturnType<typeof deferred<void>>;
        controller: AbortController;
        promise: Promise<unknown>;
        listens: boolean;
        heard: number;
        handled: number;
      }[] = [];
      const exceptionHandler = (_error: unknown, _method: unknown, [, signal]: readonly unknown[]) =>
        calls.find(({ controller }) => controller.signal === signal)!.handled++;
      const work = new ProxyFactory(new Work())
        .addAdvisor(new AsyncAnnotationAdvisor({ executor, exceptionHandler }))
        .getProxy();
      // A pool that is shrunk keeps what it has, so the limits are the largest that it has had.
      const most = { slots: initial.maxPoolSize, queued: initial.queueCapacity };
      const violations: string[] = [];
      let inSlots = 0;

      function submit(listens: boolean) {
        const [gate, controller] = [deferred(), new AbortController()];
        gate.promise.catch(() => {});
        const promise = work.run(async () => {
          const slots = Number(currentTask()!.name !== 'caller');
          if (controller.signal.aborted) violations.push('an aborted task started');
          if ((inSlots += slots) > most.slots) violations.push('too many tasks ran');
          await gate.promise.finally(() => (inSlots -= slots));
        }, controller.signal);
        const call = { gate, controller, promise, listens, heard: 0, handled: 0 };
        if (listens) promise.catch(() => call.heard++);
        calls.push(call);
      }

      for (const next of steps) {
        const call = 'which' in next ? calls[next.which % calls.length] : undefined;
        if (next.do === 'submit') submit(next.listens);
        else if (next.do === 'finish') call?.gate.resolve();
        else if (next.do === 'fail') call?.gate.reject(new Error('failed'));
        else if (next.do === 'abort') call?.controller.abort();
        else if (next.do === 'wait') await turns(1);
        else if (next.do === 'close') void executor.close();
        else if (next.do === 'resize') {
          executor.resize(next.sizes);
          most.slots = Math.max(most.slots, next.sizes.maxPoolSize);
          most.queued = Math.max(most.queued, next.sizes.queueCapacity);
        }
        if (executor.stats.queued > most.queued) violations.push('too many tasks were queued');
      }
      for (const { gate } of calls) gate.resolve();
      await executor.close();

      const outcomes = await Promise.allSettled(calls.map(({ promise }) => promise));
      const expected = outcomes.map((outcome, index) => {
        if (outcome.status === 'fulfilled') return [0, 0];
        return calls[index]!.listens ? [1, 0] : [0, Number(outcome.reason.reason !== 'discarded')];
      });
      const { active, queued, completed, failed, rejected } = executor.stats;
      expect(calls.map(({ heard, handled }) => [heard, handled])).toEqual(expected);
      expect([violations, active, queued, completed + failed + rejected]).toEqual([[], 0, 0, calls.length]);
    },
  );

  await fc.assert(property, { seed: 20261, numRuns: 400 });
});
