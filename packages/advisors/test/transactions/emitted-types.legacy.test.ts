import { EnableTransactions, Transactional, TransactionalEventListener } from '@espalier/advisors/transactions';
import { ApplicationContext, Service } from '@espalier/core';

test('a method whose emitted type is no promise fails the startup', async () => {
  @Service()
  @EnableTransactions()
  class Notes {
    // @ts-expect-error The compiler refuses it too.
    @Transactional()
    count(): number {
      return 1;
    }
  }
  await expect(ApplicationContext.start([Notes])).rejects.toThrow(
    '@Transactional on Notes.count cannot work, because the method returns Number',
  );
});

test('a listener hears the emitted type of its parameter', async () => {
  class Joined {}
  const heard: object[] = [];
  @Service()
  class Welcome {
    @TransactionalEventListener(undefined, { fallbackExecution: true })
    greet(event: Joined) {
      heard.push(event);
    }
  }
  const context = await ApplicationContext.start([Welcome]);
  await context.publishEvent(new Joined());
  await context.close();
  expect(heard).toEqual([expect.any(Joined)]);
});
