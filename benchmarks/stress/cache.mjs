// A million distinct keys through a cache with the default settings, whose heap must stop growing once it is full.
import assert from 'node:assert/strict';
import { Cacheable, EnableCaching } from '@espalier/advisors/cache';
import { ApplicationContext, decorate, Service } from '@espalier/core';

const KEYS = 1_000_000;
const ALLOWED_GROWTH_KIB = 1024;
let loads = 0;

class Users {
  async find(id) {
    loads++;
    if (id % 100 === 0) throw new Error('No such user.');
    return { id };
  }
}
decorate(Users, 'find', Cacheable('users'));
decorate(Users, Service(), EnableCaching());

const context = await ApplicationContext.start([Users]);
const users = context.getBean(Users);

async function heapKiBAfter(from, to) {
  for (let id = from; id < to; id += 100) {
    await Promise.allSettled(Array.from({ length: 100 }, (_, offset) => users.find(id + offset)));
  }
  gc();
  return process.memoryUsage().heapUsed / 1024;
}

const baseline = await heapKiBAfter(0, KEYS / 10);
const growth = (await heapKiBAfter(KEYS / 10, KEYS)) - baseline;
await users.find(KEYS - 1);
await context.close();

console.log(`${KEYS} cache keys: the heap changed by ${growth.toFixed(0)} KiB from ${baseline.toFixed(0)} KiB`);
assert.equal(loads, KEYS);
assert.ok(growth < ALLOWED_GROWTH_KIB);
