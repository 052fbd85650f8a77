import { createRequire } from 'node:module';
import { defineClasses, someDependencies } from '../support/classes.mjs';
import { containers } from '../support/containers.mjs';
import { check, nanosPerOperation } from '../support/timing.mjs';

const require = createRequire(import.meta.url);

const each = (names, measure) =>
  Object.fromEntries(names.map((name) => [name, async () => measure(await containers[name]())]));
const PEERS = ['Espalier', 'InferDI', 'Awilix', 'inversify', 'tsyringe'];
const binaryTree = (id) => (id < 7 ? [2 * id + 1, 2 * id + 2] : []);

function bareMap(entries) {
  const beans = new Map(entries.map(({ type }) => [type, new type()]));
  return (entry) => beans.get(entry.type);
}

async function singletons(start) {
  const entries = defineClasses(128, () => []);
  const get = await start(entries, false);
  const expected = entries.map(get);
  check(
    expected.every((bean, id) => bean.id === id),
    'singletons',
  );
  return nanosPerOperation(128_000, () => {
    let same = 0;
    for (let index = 0; index < 128_000; index++) if (get(entries[index & 127]) === expected[index & 127]) same++;
    check(same === 128_000, 'singletons');
  });
}

async function tree(start) {
  const [other, measured] = ['W', 'T'].map((prefix) => defineClasses(15, binaryTree, prefix));
  const get = await start([...other, ...measured], true);
  for (let round = 0; round < 20_000; round++) get(other[0]);
  // The trees are kept for a while, so that their allocation is not optimised away.
  const kept = Array.from({ length: 16 });
  return nanosPerOperation(10_000, () => {
    for (let index = 0; index < 10_000; index++) kept[index & 15] = get(measured[0]);
    check(kept[0].d1.d1.d1.id === 14 && kept[0].d0.d0.d0 !== kept[1].d0.d0.d0, 'tree');
  });
}

const coldStart = (count) => async (start) => {
  const entries = defineClasses(count, someDependencies);
  const begin = performance.now();
  const get = await start(entries, false);
  const beans = entries.map(get);
  const elapsed = performance.now() - begin;
  check(
    entries.every(({ id, depIds }) => beans[id].id === id && beans[id].d0 === beans[depIds[0]]),
    'graph',
  );
  return elapsed;
};

const importing = (load) => async () => {
  const begin = performance.now();
  check(Object.keys(await load()).length > 0, 'exports');
  return performance.now() - begin;
};

export const scenarios = {
  singletons: {
    title: '`getBean`, over 128 singletons in turn',
    unit: 'ns',
    targets: [
      ['Espalier', 1, 'InferDI'],
      ['Espalier drop-in', 1, 'tsyringe'],
    ],
    libraries: { ...each([...PEERS, 'Nest', 'Espalier drop-in'], singletons), 'a bare Map': () => singletons(bareMap) },
  },
  tree: {
    title: 'A tree of 15 prototypes',
    unit: 'ns',
    targets: [
      ['Espalier', 0.5, 'inversify'],
      ['Espalier drop-in', 1, 'tsyringe'],
    ],
    libraries: each([...PEERS, 'Espalier drop-in'], tree),
  },
  start1000: {
    title: 'Cold start, 1,000 plain classes',
    unit: 'ms',
    runs: 21,
    targets: [
      ['Espalier', 1.3, 'tsyringe'],
      ['Espalier drop-in', 1, 'tsyringe'],
    ],
    libraries: each([...PEERS, 'Nest', 'Espalier drop-in'], coldStart(1000)),
  },
  start10000: {
    title: 'Cold start, 10,000 plain classes',
    unit: 'ms',
    targets: [['Espalier', 1.3, 'tsyringe']],
    libraries: each([...PEERS, 'Nest'], coldStart(10_000)),
  },
  import: {
    title: 'Importing core',
    unit: 'ms',
    runs: 21,
    targets: [['Espalier', 1, 'Awilix']],
    libraries: {
      Espalier: importing(() => require('@espalier/core')),
      InferDI: importing(() => require('@inferdi/inferdi')),
      Awilix: importing(() => require('awilix')),
      inversify: importing(() => import('inversify')),
      tsyringe: importing(() => (require('reflect-metadata'), require('tsyringe'))),
    },
  },
};
