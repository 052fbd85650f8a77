import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { defineClasses, defineServices } from '../support/classes.mjs';
import { check } from '../support/timing.mjs';

const require = createRequire(import.meta.url);

/** `prepare` returns the function whose allocations count. */
function heap(title, prepare) {
  const used = () => (gc(), process.memoryUsage().heapUsed);
  const bytesEach = (count) => async () => {
    const allocate = await prepare(count);
    const before = used();
    const kept = await allocate();
    const after = used();
    check(kept !== undefined, title);
    return (after - before) / count;
  };
  // Linear growth: ten times as many cost no more each, but for the slack of tables that double.
  const targets = [['of 100,000', 1.25, 'of 10,000']];
  return {
    title,
    unit: 'B',
    runs: 1,
    targets,
    libraries: { 'of 10,000': bytesEach(10_000), 'of 100,000': bytesEach(100_000) },
  };
}

const MINIMAL_APP = `
  import { ApplicationContext } from '@espalier/core';
  class Service {}
  ApplicationContext.start([Service]).then((context) => console.log(context.getBean(Service)));`;

function bundle(contents) {
  const options = {
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    platform: 'node',
    write: false,
  };
  return gzipSync(require('esbuild').buildSync(options).outputFiles[0].contents).length / 1024;
}

export const scenarios = {
  beanHeap: heap('Heap for each bean', (count) => {
    const { ApplicationContext } = require('@espalier/core');
    const types = defineClasses(count, () => []).map((entry) => entry.type);
    return () => ApplicationContext.start(types);
  }),
  proxyHeap: heap('Heap for each proxy', (count) => {
    const { ProxyFactory } = require('@espalier/aop');
    const [Service] = defineServices(1);
    const targets = Array.from({ length: count }, () => new Service());
    const advice = { invoke: (invocation) => invocation.proceed() };
    return () => targets.map((target) => new ProxyFactory(target).addAdvice(advice).getProxy());
  }),
  taskHeap: heap('Heap for each queued task', async (count) => {
    const { PooledTaskExecutor } = require('@espalier/async');
    const { startWork, Work } = require('../support/async-app.cjs');
    const work = (await startWork(() => new PooledTaskExecutor({ queueCapacity: count }))).getBean(Work);
    return () => Array.from({ length: count }, (_, index) => work.double(index));
  }),
  bundle: {
    title: 'A minimal app, minified and gzipped',
    unit: 'KiB',
    runs: 1,
    targets: [],
    libraries: {
      core: () => bundle(MINIMAL_APP),
      'with `@Async`': () =>
        bundle(
          `${MINIMAL_APP} import { Async, EnableAsync } from '@espalier/async'; EnableAsync()(Service); Async()(Service);`,
        ),
    },
  },
};
