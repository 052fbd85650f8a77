import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { TransactionManager } from '@espalier/advisors/transactions';
import { SyncTaskExecutor, TaskExecutor } from '@espalier/async';
import { ApplicationContext } from '@espalier/core';
import { loadApplicationProperties } from '@espalier/core/node';
import { pino } from 'pino';
import { AppConfig } from './app-config.js';
import { Checkout } from './checkout.js';
import { Log } from './log.js';
import { MailGateway } from './mail-gateway.js';
import { Orders, OutOfStock } from './orders.js';

const fromFiles = await loadApplicationProperties(fileURLToPath(new URL('..', import.meta.url)));

await test('an order is stored and confirmed only if it is in stock', async () => {
  const mailed: string[] = [];
  const gateway = { deliver: async (to) => void mailed.push(to) } satisfies Partial<MailGateway>;
  await using context = await ApplicationContext.start([AppConfig], {
    strict: true,
    properties: [fromFiles, { 'server.port': 0, 'task.scheduling.enabled': false }],
    overrides: [
      { provides: MailGateway, useValue: gateway },
      { provides: TaskExecutor, useValue: new SyncTaskExecutor() },
      { provides: Log, useValue: pino({ level: 'warn' }) },
    ],
  });
  const [checkout, orders] = [context.getBean(Checkout), context.getBean(Orders)];
  const before = await orders.count();
  {
    await using _sandbox = await context.getBean(TransactionManager).sandbox();
    await checkout.place({ email: 'ann@example.com', item: 'pear tree', quantity: 1 });
    await assert.rejects(checkout.place({ email: 'bob@example.com', item: 'quince', quantity: 2 }), OutOfStock);
    await context.whenIdle();

    assert.deepEqual(mailed, ['ann@example.com']);
    assert.equal(await orders.count(), before + 1);
  }
  assert.equal(await orders.count(), before);
});
