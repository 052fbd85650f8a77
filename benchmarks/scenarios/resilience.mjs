import { createRequire } from 'node:module';
import { check, nanosPerOperation } from '../support/timing.mjs';

const require = createRequire(import.meta.url);

class Feed {
  async read(value) {
    return value + 1;
  }
}

async function espalier() {
  const { EnableResilientMethods, Retryable } = require('@espalier/advisors/resilience');
  const { ApplicationContext, decorate, Service } = require('@espalier/core');
  const { isAopProxy } = require('@espalier/aop');
  decorate(Feed, 'read', Retryable());
  const context = await ApplicationContext.start([decorate(Feed, Service(), EnableResilientMethods())]);
  const feed = context.getBean(Feed);
  check(isAopProxy(feed), 'advice');
  return feed;
}

function cockatiel() {
  const { ConstantBackoff, handleAll, retry } = require('cockatiel');
  const policy = retry(handleAll, { maxAttempts: 3, backoff: new ConstantBackoff(1000) });
  const feed = new Feed();
  return { read: (value) => policy.execute(() => feed.read(value)) };
}

const reads = (open) => async () => {
  const feed = await open();
  return nanosPerOperation(5000, async () => {
    let count = 0;
    for (let call = 0; call < 5000; call++) count = await feed.read(count);
    check(count === 5000, 'reads');
  });
};

export const scenarios = {
  retry: {
    title: 'A retried method that succeeds',
    unit: 'ns',
    targets: [['Espalier', 1, 'cockatiel']],
    libraries: { Espalier: reads(espalier), cockatiel: reads(cockatiel), 'direct call': reads(() => new Feed()) },
  },
};
