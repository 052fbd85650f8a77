import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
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
    env: {},
    profiles: 'test',
    properties: [fromFiles, { 'server.port': 0, 'report.cron': '-' }],
    overrides: [
      { provides: MailGateway, useValue: gateway },
      { provides: Log, useValue: pino({ level: 'warn' }) },
    ],
  });
  const checkout = context.getBean(Checkout);

  await checkout.place({ email: 'ann@example.com', item: 'quince', quantity: 1 });
  await assert.rejects(checkout.place({ email: 'bob@example.com', item: 'quince', quantity: 1 }), OutOfStock);
  await context.whenIdle();

  assert.deepEqual(mailed, ['ann@example.com']);
  assert.equal(await context.getBean(Orders).count(), 1);
});
