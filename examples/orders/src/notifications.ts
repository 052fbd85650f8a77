import { TransactionalEventListener } from '@espalier/advisors/transactions';
import { Async } from '@espalier/async';
import { Scheduled } from '@espalier/async/scheduling';
import { Service } from '@espalier/core';
import { MailGateway } from './mail-gateway.js';
import { OrderPlaced, Orders } from './orders.js';

/** The profile decides what the executor `mail` is. A queue may repeat a call whose worker has died. */
@Service({ deps: [MailGateway, Orders] })
export class Notifications {
  constructor(
    private readonly gateway: MailGateway,
    private readonly orders: Orders,
  ) {}

  /** Runs after the commit, and the request does not wait for it. */
  @TransactionalEventListener(OrderPlaced)
  @Async('mail')
  async confirm({ order }: OrderPlaced): Promise<void> {
    await this.gateway.deliver(order.email, `Order ${order.id} confirmed`);
  }

  /** On a queue, each tick runs in only one of the replicas. */
  @Scheduled({ cron: '${report.cron}', zone: 'UTC' })
  @Async('mail')
  async report(): Promise<void> {
    await this.gateway.deliver('sales@example.com', `Orders so far: ${await this.orders.count()}`);
  }
}
