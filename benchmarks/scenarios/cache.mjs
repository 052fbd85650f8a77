import { createRequire } from 'node:module';
import { check, nanosPerOperation } from '../support/timing.mjs';

const require = createRequire(import.meta.url);
const KEYS = Array.from({ length: 1000 }, (_, index) => `user-${index}`);
const TTL_MS = 600_000;

/** `prepare` gives a function that finds a user through a cache in memory, whose entries have a lifetime. */
const hits = (prepare) => async () => {
  let loads = 0;
  const find = await prepare(async (id) => (loads++, { id }));
  const nanos = await nanosPerOperation(KEYS.length, async () => {
    for (const id of KEYS) check((await find(id)).id === id, 'user');
  });
  check(loads === KEYS.length, 'loads');
  return nanos;
};

async function espalier(load) {
  const { ApplicationContext, decorate, Service } = require('@espalier/core');
  const { Cacheable, EnableCaching } = require('@espalier/advisors/cache');
  class Users {
    async find(id) {
      return load(id);
    }
  }
  decorate(Users, 'find', Cacheable('users', { ttl: TTL_MS }));
  decorate(Users, Service(), EnableCaching());
  const users = (await ApplicationContext.start([Users])).getBean(Users);
  return (id) => users.find(id);
}

function cacheManager(load) {
  const cache = require('cache-manager').createCache();
  return (id) => cache.wrap(id, () => load(id), TTL_MS);
}

export const scenarios = {
  cacheHit: {
    title: 'A cache hit in memory',
    unit: 'ns',
    targets: [['Espalier', 0.5, 'cache-manager']],
    libraries: { Espalier: hits(espalier), 'cache-manager': hits(cacheManager) },
  },
};
