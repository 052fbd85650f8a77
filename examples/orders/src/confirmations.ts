import { Async } from '@espalier/async';
import { Service } from '@espalier/core';
import { MailGateway } from './mail-gateway.js';
import type { Order } from './order.js';

@Service({ deps: [MailGateway] })
export class Confirmations {
  constructor(private readonly gateway: MailGateway) {}

  /** Nobody waits for this, so a failure goes to the handler in `AppConfig`. */
  @Async()
  async send(order: Order): Promise<void> {
    await this.gateway.deliver(order.email, `Order ${order.id} confirmed`);
  }
}
