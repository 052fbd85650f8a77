import { Async } from '@espalier/async';
import { EventListener, Service } from '@espalier/core';
import { MailGateway } from './mail-gateway.js';
import { OrderPlaced } from './order.js';
import { RequestInfo } from './request-info.js';

@Service({ deps: [MailGateway, RequestInfo] })
export class Confirmations {
  constructor(
    private readonly gateway: MailGateway,
    private readonly request: RequestInfo,
  ) {}

  /** Nobody waits for this, so a failure goes to the handler in `AppConfig`. */
  @EventListener(OrderPlaced)
  @Async()
  async send({ order }: OrderPlaced): Promise<void> {
    await this.gateway.deliver(order.email, `Order ${order.id} confirmed (${this.request.id})`);
  }
}
