import { ApplicationContext, Component, provider, type Provider, value, WiringError } from '@espalier/core';
import { failureOf } from '../../../test/support/index.js';

class Store {}
class FastStore extends Store {}

@Component({ deps: [Store] })
class Orders {
  constructor(readonly store: Store) {}
}

async function textOf(work: Parameters<typeof failureOf>[0]): Promise<string> {
  const { name, code, message } = await failureOf(work);
  return `${name} ${code}: ${message}`;
}

test('validate() throws what refresh() would, creates no bean, and leaves the context usable', async () => {
  const made = jest.fn(() => new Store());
  class Editor {
    constructor() {
      made();
    }
    postProcessBeanFactory() {}
  }
  const context = new ApplicationContext().register(Orders, Editor);
  expect(() => context.validate()).toThrow(WiringError);
  expect(await textOf(() => context.validate())).toBe(await textOf(ApplicationContext.start([Orders])));
  context.registerBean({ provides: Store, useFactory: made }).validate();
  context.describe();
  expect(made).not.toHaveBeenCalled();
  await context.refresh();
  expect(made).toHaveBeenCalledTimes(2);
});

describe('the whole text of the error for', () => {
  test('a lookup that finds nothing', async () => {
    const context = await ApplicationContext.start([Store]);
    expect(await textOf(() => context.getBean('stroe')))
      .toBe(`NoSuchBeanDefinitionError NO_SUCH_BEAN: No bean is named "stroe".
   similar: store
   fix:     correct the name, or register a bean under it`);
  });

  test('a lookup that finds several', async () => {
    const context = await ApplicationContext.start([Store, FastStore]);
    expect(await textOf(() => context.getBean(Store)))
      .toBe(`NoUniqueBeanDefinitionError NO_UNIQUE_BEAN: 2 beans provide Store: store (class Store), fastStore (class FastStore).
   fix: give one of them \`primary: true\`, or ask for named('store', Store)`);
  });

  test('a bean that fails', async () => {
    const context = new ApplicationContext().register(Orders);
    context.registerBean({ provides: Store, useFactory: () => Promise.reject(new Error('disk full')) });
    expect(await textOf(context.refresh())).toBe(`BeanCreationError BEAN_CREATION: Could not create store: disk full
   path: orders → store`);
  });

  test('a lookup before refresh', async () => {
    expect(await textOf(() => new ApplicationContext().getBean(Store))).toBe(
      'EspalierError CONTEXT_STATE: Cannot get a bean: the context has not been refreshed. Await refresh() first.',
    );
  });
});

test('describe() gives the beans as data and as a diagram, without property values', async () => {
  @Component({ name: 'the "cart"', scope: 'request', deps: [provider(Orders), value('${db.password}')] })
  class Cart {
    constructor(
      readonly orders: Provider<Orders>,
      readonly password: string,
    ) {}
  }
  @Component({ profile: 'prod' })
  class Audit {}
  const context = await ApplicationContext.start([Store, Orders, Cart, Audit], {
    properties: { 'db.password': 'hunter2' },
  });
  const singleton = { scope: 'singleton', role: 'application', startupMs: expect.any(Number), methods: [] };
  const point = 'constructor parameter 1';
  expect(context.describe()).toEqual({
    beans: [
      { ...singleton, name: 'store', type: 'Store', dependencies: [] },
      { ...singleton, name: 'orders', type: 'Orders', dependencies: [{ name: 'store', point, deferred: false }] },
      {
        ...singleton,
        name: 'the "cart"',
        type: 'Cart',
        scope: 'request',
        startupMs: undefined,
        dependencies: [{ name: 'orders', point, deferred: true }],
      },
    ],
    leftOut: [{ name: 'audit', reason: 'profile "prod" is not active' }],
    mermaid: `flowchart LR
  b0["store"]
  b1["orders"]
  b2["the #34;cart#34; (request)"]
  b1 --> b0
  b2 -.-> b1`,
  });
});
