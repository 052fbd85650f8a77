import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PooledTaskExecutor, type PooledTaskExecutorOptions, type TaskRejectedError } from '@espalier/async';
import { workload } from './support.js';

interface Step {
  submit?: number;
  finish?: number;
  running: number[];
  queued: number;
  rejected?: true;
  ranInCaller?: true;
}

type Row = PooledTaskExecutorOptions & { steps: Step[] };

const rows = JSON.parse(readFileSync(join(__dirname, '../spring/pool.json'), 'utf8')) as Row[];

test.each(rows)(
  'acts as Spring does in row $#: core $corePoolSize, max $maxPoolSize, queue $queueCapacity, $rejectionPolicy',
  async ({ steps, ...options }) => {
    const pool = new PooledTaskExecutor(options);
    const work = workload(pool);
    const seen: Step[] = [];

    for (const { submit, finish } of steps) {
      const step: Partial<Step> = {};
      if (submit === undefined) {
        step.finish = finish!;
        await work.finish(finish!);
      } else {
        step.submit = submit;
        work.submit(submit);
        if (work.started.includes(submit)) {
          step.ranInCaller = true;
          await work.finish(submit);
        }
        await work.rest();
        if ((work.failures.get(submit) as TaskRejectedError | undefined)?.reason === 'full') step.rejected = true;
      }
      seen.push({ ...step, running: work.running(), queued: pool.stats.queued });
    }

    expect(seen).toEqual(steps);
  },
);
