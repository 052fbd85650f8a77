import { PooledTaskExecutor } from '@espalier/async';
import { type ApplicationContext, named } from '@espalier/core';
import { HttpServer } from './http-server.js';
import { MailGateway } from './mail-gateway.js';
import { Timeline } from './timeline.js';

const GOOD_ADDRESSES = [1, 2, 3, 4, 5, 6].map((number) => `customer${number}@example.com`);

/** Uses the service over HTTP, closes it while mail is queued, and returns whether all of that mail went out. */
export async function runDemo(context: ApplicationContext): Promise<boolean> {
  const { url } = context.getBean(HttpServer);
  const timeline = context.getBean(Timeline);
  const gateway = context.getBean(MailGateway);
  const mailPool = context.getBean(named('mail', PooledTaskExecutor));

  async function order(email: string): Promise<void> {
    const body = JSON.stringify({ email, item: 'pear tree', quantity: 2 });
    const response = await fetch(`${url}/orders`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    const { id } = (await response.json()) as { id: number };
    timeline.note(`POST /orders → ${response.status}, order ${id}`);
  }

  await order('nobody@example.invalid');
  const invoice = await fetch(`${url}/orders/1/invoice`);
  timeline.note(`GET /orders/1/invoice → ${invoice.status}, ${await invoice.text()}`);
  await Promise.all(GOOD_ADDRESSES.map(order));

  timeline.note(`closing with ${mailPool.stats.active} mails under way and ${mailPool.stats.queued} queued`);
  await context.close();

  const { completed, failed, rejected } = mailPool.stats;
  timeline.note(`closed: ${completed} mails sent, ${failed} failed, ${rejected} refused`);
  return GOOD_ADDRESSES.every((address) => gateway.delivered.includes(address));
}
