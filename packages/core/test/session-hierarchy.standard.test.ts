import { ApplicationContext, Component, SessionScope } from '@espalier/core';

@Component({ scope: 'session' })
class Cart {
  items: string[] = [];
}

test('a child and its parent store session beans of the same name apart', async () => {
  const store = new Map<string, string>();
  async function inSession<T>(use: (parents: Cart, childs: Cart) => T): Promise<T> {
    await using parent = new ApplicationContext().register(Cart).registerScope('session', new SessionScope({ store }));
    await parent.refresh();
    await using child = await ApplicationContext.start([Cart], { parent });
    return await child.runInScope('session', () => use(parent.getBean(Cart), child.getBean(Cart)), { id: 'one' });
  }

  await inSession((parents, childs) => [parents.items.push('apple'), childs.items.push('pear')]);

  expect(await inSession((parents, childs) => [parents.items, childs.items])).toEqual([['apple'], ['pear']]);
});
