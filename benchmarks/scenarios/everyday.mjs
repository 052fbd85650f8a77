// What a service does on each request, beside getting singletons.
import { createRequire } from 'node:module';
import { check, nanosPerOperation } from '../support/timing.mjs';

const require = createRequire(import.meta.url);

async function startShop() {
  const core = require('@espalier/core');
  const { Around, Aspect, EnableAspects } = require('@espalier/aop');
  const { ApplicationContext, Component, decorate, EventListener, PostConstruct, PreDestroy } = core;
  class Gateway {
    price = 2;
  }
  class Placed {
    heard = 0;
  }
  class Mail {
    on(event) {
      event.heard++;
    }
  }
  class Basket {
    total() {
      return 2;
    }
  }
  class Hooked extends Basket {
    open() {
      this.isOpen = true;
    }
    close() {
      this.isOpen = false;
    }
  }
  class Advised {
    sum() {
      return 1;
    }
  }
  class Doubling {
    double(call) {
      return 2 * call.proceed();
    }
  }
  class Shop {
    constructor(basket) {
      this.basket = basket;
    }
  }
  decorate(Mail, 'on', EventListener(Placed));
  decorate(Hooked, 'open', PostConstruct());
  decorate(Hooked, 'close', PreDestroy());
  decorate(Doubling, 'double', Around('execution(* Advised.sum(..))'));
  decorate(Doubling, Aspect(), EnableAspects());
  decorate(Basket, Component({ scope: 'request', scopedProxy: true, primary: true }));
  for (const type of [Hooked, Advised]) decorate(type, Component({ scope: 'request' }));
  decorate(Shop, Component({ deps: [Basket] }));

  const context = new ApplicationContext({ properties: { shop: { 'max-items': 2 } } });
  for (const name of ['card', 'cash', 'bank']) context.registerBean({ name, useClass: Gateway });
  await context.register(Mail, Basket, Hooked, Advised, Doubling, Shop).refresh();
  return { ...core, context, Gateway, Placed, Basket, Hooked, Advised, shop: context.getBean(Shop) };
}

/** Each operation gives 2. */
const inOneRequest = (operate) => async () => {
  const shop = await startShop();
  const batch = () => {
    let sum = 0;
    for (let index = 0; index < 10_000; index++) sum += operate(shop);
    check(sum === 20_000, 'operations');
  };
  return shop.context.runInScope('request', () => nanosPerOperation(10_000, batch));
};

const inEachRequest = (operate) => async () => {
  const shop = await startShop();
  const handle = () => operate(shop);
  return nanosPerOperation(1000, async () => {
    for (let index = 0; index < 1000; index++)
      check((await shop.context.runInScope('request', handle)) === 2, 'requests');
  });
};

export const scenarios = {
  requestBeans: {
    title: '`runInScope` with one request bean',
    unit: 'ns',
    runs: 5,
    targets: [],
    libraries: {
      'no bean': inEachRequest(() => 2),
      plain: inEachRequest(({ context, Basket }) => context.getBean(Basket).total()),
      'with init and destroy hooks': inEachRequest(({ context, Hooked }) => 2 * context.getBean(Hooked).isOpen),
      advised: inEachRequest(({ context, Advised }) => context.getBean(Advised).sum()),
    },
  },
  lookups: {
    title: 'Other uses of a context',
    unit: 'ns',
    runs: 5,
    targets: [],
    libraries: {
      'a call through a scoped proxy': inOneRequest(({ shop }) => shop.basket.total()),
      '`getBean(named(…))`': inOneRequest(
        ({ context, named, Gateway }) => context.getBean(named('cash', Gateway)).price,
      ),
      '`getBeans` of three': inOneRequest(({ context, Gateway }) => context.getBeans(Gateway)[2].price),
      '`environment.get`': inOneRequest(({ context }) => context.environment.get('shop.maxItems', Number)),
      '`publishEvent`': inOneRequest(({ context, Placed }) => {
        const event = new Placed();
        void context.publishEvent(event);
        return 2 * event.heard;
      }),
    },
  },
};
