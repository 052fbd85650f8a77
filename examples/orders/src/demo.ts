import { TaskExecutor } from '@espalier/async';
import { Scheduler } from '@espalier/async/scheduling';
import { type ApplicationContext, named } from '@espalier/core';
import type { DestinationStream } from 'pino';
import { HttpServer } from './http-server.js';
import { Log } from './log.js';
import { Notifications } from './notifications.js';

let start: number | undefined;

/** Shows pino's lines as columns: when, for which request, on which task, and what. */
export const timeline: DestinationStream = {
  write(line) {
    const { time, requestId = '', task = '', msg, err } = JSON.parse(line);
    start ??= time as number;
    console.log(`${String(time - start).padStart(5)} ms  ${requestId.padEnd(6)} ${task.padEnd(7)} ${msg}`);
    if (err) console.log(err.stack);
  },
};

/** Uses the service over HTTP, and leaves mail queued for the close to finish. */
export async function runDemo(context: ApplicationContext): Promise<void> {
  const { url } = context.getBean(HttpServer);
  const log = context.getBean(Log);
  let requests = 0;

  async function send(path: string, expected: number, body?: object): Promise<void> {
    const headers = { 'content-type': 'application/json', 'x-request-id': `req-${++requests}` };
    const response = await fetch(url + path, { headers, ...(body && { method: 'POST', body: JSON.stringify(body) }) });
    const answer = await response.text();
    if (response.status !== expected) throw new Error(`${path} gave ${response.status}: ${answer}`);
  }
  const order = (name: string, item = 'pear tree', expected = 201) =>
    send('/orders', expected, { email: `${name}@example.com`, item, quantity: 2 });

  await send('/health/ready', 200);

  log.info('# An order: its price takes a retry, and its mail follows the commit');
  await order('ann');
  await context.whenIdle();

  log.info('# Too few in stock: a rollback, and so no mail');
  await order('bob', 'quince', 409);

  log.info('# The daily report, ahead of its schedule');
  await context.getBean(Scheduler).trigger(Notifications, 'report');

  log.info('# Four orders at the cached price');
  await Promise.all(['cy', 'di', 'ed', 'flo'].map((name) => order(name)));

  const { active, queued } = context.getBean(named('mail', TaskExecutor)).stats;
  log.info(`# Closing with ${active} mails under way and ${queued} queued`);
}
