import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startProgram } from '../../../../test/support/process.js';
import { onEachBackend } from './bullmq-backends.js';
import { scratchFile } from './support.js';

const SEED = Number(process.env.FAULT_SEED ?? 1);
const STEPS = 24;

/** Lehmer's generator, for integers below a limit. */
function seeded(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
}

onEachBackend((startServer) => {
  test(`no call is lost while the server and the workers die at random, with seed ${SEED}`, async () => {
    const random = seeded(SEED);
    await using server = await startServer();
    using file = scratchFile();
    const env = { FILE: file.path, CONNECTION: JSON.stringify(server.address.connection) };
    const launch = (ROLE: string) => startProgram([join(__dirname, 'fixtures/fault-process.cjs')], { ...env, ROLE });

    await server.kill();
    let isUp = false;
    const [caller, workers] = [launch('caller'), [launch('worker'), launch('worker')]];
    const closed: typeof workers = [];
    const numbers: number[] = [];
    try {
      await Promise.all([caller, ...workers].map((program) => program.printed('started')));
      for (let step = 0; step < STEPS; step++) {
        for (let calls = random(20); calls >= 0; calls--)
          caller.child.stdin.write(`${numbers.push(numbers.length) - 1}\n`);
        // This picks the moment of the fault. No outcome depends on its length.
        await sleep(random(isUp ? 900 : 300));
        const [fault, index] = [random(4), random(workers.length)];
        if (fault < (isUp ? 1 : 3)) {
          await (isUp ? server.kill() : server.start());
          isUp = !isUp;
          continue;
        }
        const [victim] = workers.splice(index, 1, launch('worker'));
        if (random(2) === 0) {
          victim!.child.kill('SIGKILL');
          expect(await victim!.exited).toBe('SIGKILL');
        } else {
          victim!.child.stdin.end();
          closed.push(victim!);
        }
      }
      if (!isUp) await server.start();
      caller.child.stdin.end();

      expect([await caller.exited, caller.lines]).toEqual([0, ['started', JSON.stringify(numbers)]]);
      expect(new Set(readFileSync(file.path, 'utf8').trim().split('\n').map(Number))).toEqual(new Set(numbers));
      for (const { child } of workers) child.stdin.end();
      for (const worker of [...closed, ...workers])
        expect([await worker.exited, worker.lines]).toEqual([0, ['started']]);
    } finally {
      for (const { child } of [caller, ...workers, ...closed]) child.kill('SIGKILL');
    }
  }, 150_000);
});
