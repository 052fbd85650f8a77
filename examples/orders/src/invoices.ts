import { setTimeout } from 'node:timers/promises';
import { Async } from '@espalier/async';
import { Service } from '@espalier/core';
import type { Order } from './order.js';
import { Timed } from './timed.js';

@Service()
export class Invoices {
  /** The caller waits for this, and so gets its result or its failure. The timing runs inside the task. */
  @Async('${invoices.executor}')
  @Timed()
  async render({ id, quantity, item }: Order): Promise<string> {
    await setTimeout(30);
    return `Invoice ${id}: ${quantity} × ${item}`;
  }
}
