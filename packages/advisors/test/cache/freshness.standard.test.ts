import type { CacheStore } from '@espalier/advisors/cache';
import fc from 'fast-check';
import { Shelf } from './shelf.js';
import { start } from './support.js';

const KEYS = ['a', 'b'] as const;
const pause = fc.nat(40);
const action = fc.record({
  kind: fc.constantFrom('read', 'read', 'read', 'put', 'evict', 'clear'),
  key: fc.constantFrom(...KEYS),
  gap: pause,
  length: fc.nat(150),
});

async function ticks(count: number) {
  for (let left = count; left > 0; left--) await Promise.resolve();
}

/** Each command takes its own time to arrive and to be answered, so they overtake each other. */
function slowStore(pauses: number[]): CacheStore {
  const map = new Map<string, string>();
  let next = 0;
  const wait = () => ticks(pauses[next++ % pauses.length]!);
  const slowly = async (command: () => unknown) => {
    const answer = await wait().then(command);
    return wait().then(() => answer);
  };
  return {
    get: (key) => slowly(() => map.get(key)),
    set: (key, value) => slowly(() => map.set(key, value)),
    delete: (key) => slowly(() => map.delete(key)),
  };
}

test.each(['in memory', 'in a store'])('no read %s is older than the last finished change', async (where) => {
  let hits = 0;
  const actions = fc.array(action, { maxLength: 40, size: 'max' });
  const property = fc.asyncProperty(actions, fc.array(pause, { minLength: 3 }), async (plan, pauses) => {
    await using app = await start(Shelf, { store: where === 'in memory' ? 'memory' : slowStore(pauses) });
    const source = { a: 0, b: 0 };
    const finished = { a: 0, b: 0 };
    const stale: unknown[] = [];

    async function perform({ kind, key, length }: Omit<(typeof plan)[number], 'gap'>) {
      const slowly = (version: number) => ticks(length).then(() => version);
      if (kind === 'read') {
        const least = finished[key];
        hits++;
        const version = (await app.bean.read(key, () => (hits--, slowly(source[key])))) as number;
        if (version < least) stale.push({ key, version, least });
        return;
      }
      const write = () => slowly(++source[key]);
      const version = (await (kind === 'clear' ? app.bean.clear(write) : app.bean[kind](key, write))) as number;
      finished[key] = Math.max(finished[key], version);
    }

    const running = [];
    for (const each of plan) {
      running.push(perform(each));
      await ticks(each.gap);
    }
    await Promise.all(running);
    for (const key of KEYS) await perform({ kind: 'read', key, length: 0 });
    expect([...stale, ...app.logger.errors]).toEqual([]);
  });
  await fc.assert(property, { seed: 20_261_220, numRuns: 200 });
  expect(hits).toBeGreaterThan(200);
});
