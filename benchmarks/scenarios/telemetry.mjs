import { createRequire } from 'node:module';
import { check, nanosPerOperation } from '../support/timing.mjs';

const require = createRequire(import.meta.url);

class Stock {
  async add(count) {
    return count + 1;
  }
}

async function espalier() {
  const { EnableTelemetry, Traced } = require('@espalier/advisors/telemetry');
  const { ApplicationContext, decorate, Service } = require('@espalier/core');
  const { isAopProxy } = require('@espalier/aop');
  const context = await ApplicationContext.start([decorate(Stock, Service(), Traced(), EnableTelemetry())]);
  check(isAopProxy(context.getBean(Stock)), 'advice');
  return context.getBean(Stock);
}

function byHand() {
  const [tracer, stock] = [require('@opentelemetry/api').trace.getTracer('shop'), new Stock()];
  const add = async (span, count) => {
    try {
      return await stock.add(count);
    } finally {
      span.end();
    }
  };
  return { add: (count) => tracer.startActiveSpan('Stock.add', (span) => add(span, count)) };
}

const CALLS = 5000;

const additions = (open) => async () => {
  const stock = await open();
  return nanosPerOperation(CALLS, async () => {
    let count = 0;
    while (count < CALLS) count = await stock.add(count);
  });
};

export const scenarios = {
  traced: {
    title: 'A traced method, with no SDK',
    unit: 'ns',
    targets: [['Espalier', 1, 'startActiveSpan']],
    libraries: {
      Espalier: additions(espalier),
      startActiveSpan: additions(byHand),
      'direct call': additions(() => new Stock()),
    },
  },
};
