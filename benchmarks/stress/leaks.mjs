// Many request scopes and many contexts, after which the heap must be back where it was.
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { Async, EnableAsync } from '@espalier/async';
import { ApplicationContext, Component, decorate } from '@espalier/core';

const ALLOWED_GROWTH_KIB = 1024;
let destroyed = 0;

class Visit {
  ballast = Array.from({ length: 100 });
  [Symbol.dispose]() {
    destroyed++;
  }
}

class Work {
  constructor(visit) {
    this.visit = visit;
  }
  async run() {
    return this.visit.ballast.length;
  }
}
decorate(Visit, Component({ scope: 'request', scopedProxy: true }));
decorate(Work, Async(), EnableAsync(), Component({ deps: [Visit] }));

const start = () => ApplicationContext.start([Visit, Work]);
const request = (context) => context.runInScope('request', () => void context.getBean(Work).run());

async function heapKiB() {
  for (let round = 0; round < 5; round++) await setImmediate(gc());
  return process.memoryUsage().heapUsed / 1024;
}

async function measure(what, count, once) {
  const repeat = async (times) => {
    for (let done = 0; done < times; done += 100)
      await Promise.all(Array.from({ length: 100 }, once)).then(() => setImmediate());
  };
  // V8 goes on compiling for thousands of rounds, and that code is on the heap too.
  await repeat(count);
  const baseline = await heapKiB();
  destroyed = 0;
  await repeat(count);
  const growth = (await heapKiB()) - baseline;

  console.log(`${count} ${what}: the heap changed by ${growth.toFixed(0)} KiB from ${baseline.toFixed(0)} KiB`);
  assert.equal(destroyed, count);
  assert.ok(growth < ALLOWED_GROWTH_KIB);
}

const context = await start();
await measure('request scopes', 100_000, () => request(context));
await context.close();
await measure('contexts', 10_000, async () => {
  const each = await start();
  await request(each);
  await each.close();
});
